package dev.faultline.server.service;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.faultline.classify.Classifier;
import dev.faultline.server.admission.ByteBudget;
import dev.faultline.server.admission.Refusal;
import dev.faultline.server.admission.ServerLimits;
import dev.faultline.server.admission.SizeLimit;
import dev.faultline.server.admission.Upload;
import dev.faultline.server.ops.ServerLog;
import dev.faultline.server.ops.ServerMetrics;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import dev.faultline.v1.ClassifyStreamRequest;
import dev.faultline.v1.ClassifyStreamResponse;
import dev.faultline.v1.HttpResponse;
import dev.faultline.v1.ResolveCodeRequest;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests from either port. A small one is answered on the thread that read it, since a
 * hop would cost more than the work. Larger ones queue in a lane for their size, whose number of
 * threads bounds the memory that decoding and classifying take.
 */
public final class RequestDispatcher implements AutoCloseable {
  /** The largest request, once inflated, that is answered on the thread that read it. */
  public static final int INLINE_BYTES = 32 << 10;

  private static final int MEDIUM_BYTES = 1 << 20;

  /** Takes the outcome of one request, on any thread. */
  public interface Caller {
    /** Returns whether the answer is no longer wanted; the request is then refused unread. */
    boolean isGone();

    void answer(Message response);

    void refuse(Refusal refusal);
  }

  private record Job(
      Rpc rpc,
      MessageCodec codec,
      ByteString bytes,
      boolean gzipped,
      SizeLimit limit,
      Caller caller) {}

  private record WorkerLane(int maxBytes, ExecutorService workers) {}

  private final Classifier classifier;
  private final ByteBudget budget;
  private final ServerMetrics metrics;
  private final ServerLog log;
  private final int maxHeaders;
  private final List<WorkerLane> lanes;

  public RequestDispatcher(
      Classifier classifier,
      ServerLimits limits,
      ByteBudget budget,
      ServerMetrics metrics,
      ServerLog log) {
    this.classifier = classifier;
    this.budget = budget;
    this.metrics = metrics;
    this.log = log;
    maxHeaders = limits.maxHeaders();
    int heavy = limits.heavyWorkers();
    int medium = Math.min(Runtime.getRuntime().availableProcessors(), 4 * heavy);
    lanes =
        List.of(
            new WorkerLane(MEDIUM_BYTES, pool("faultline-medium", medium, 1024 * medium)),
            new WorkerLane(Integer.MAX_VALUE, pool("faultline-heavy", heavy, 64 * heavy)));
  }

  /** Gives the caller exactly one outcome for a request that has arrived or been refused. */
  public void dispatch(Rpc rpc, MessageCodec codec, Upload upload, Caller caller) {
    Refusal refusal = upload.refusal();
    if (refusal != null) {
      caller.refuse(refusal);
      return;
    }
    Job job = new Job(rpc, codec, upload.release(), upload.isGzipped(), upload.limit(), caller);
    if (!attempt(job, INLINE_BYTES)) {
      enqueue(job, job.bytes().size() <= MEDIUM_BYTES ? 0 : 1);
    }
  }

  @Override
  public void close() {
    lanes.forEach(lane -> lane.workers().shutdownNow());
  }

  private void enqueue(Job job, int laneIndex) {
    WorkerLane lane = lanes.get(laneIndex);
    // Charged apart from the call's lease, because a cancelled call's bytes stay in the queue.
    int bytes = job.bytes().size();
    budget.charge(bytes);
    try {
      lane.workers()
          .execute(
              () -> {
                try {
                  if (job.caller().isGone()) {
                    job.caller().refuse(Refusal.DEADLINE);
                  } else if (!attempt(job, lane.maxBytes())) {
                    enqueue(job, laneIndex + 1);
                  }
                } finally {
                  budget.refund(bytes);
                }
              });
    } catch (RejectedExecutionException | OutOfMemoryError fullOrNoThread) {
      budget.refund(bytes);
      job.caller().refuse(Refusal.OVERLOADED);
    }
  }

  /** Returns false, with no outcome given, where the job needs a lane for larger requests. */
  private boolean attempt(Job job, int maxBytes) {
    try {
      Message request = decode(job, Math.min(maxBytes, job.limit().messageBytes()));
      if (request == null) {
        return false;
      }
      job.caller().answer(answer(job.rpc(), request));
    } catch (Refusal refusal) {
      job.caller().refuse(refusal);
    } catch (OutOfMemoryError heapTooSmallForTheLimits) {
      log.bug(heapTooSmallForTheLimits);
      job.caller().refuse(Refusal.OVERLOADED);
    } catch (Throwable bug) {
      // Whatever it is, the caller is owed an outcome.
      log.bug(bug);
      job.caller().refuse(Refusal.INTERNAL);
    }
    return true;
  }

  private @Nullable Message decode(Job job, int cap) throws Refusal {
    boolean lastLane = cap == job.limit().messageBytes();
    ByteString bytes = job.bytes().size() > cap ? null : job.bytes();
    if (bytes != null && job.gzipped() && !bytes.isEmpty()) {
      try {
        bytes = CappedInflation.gunzip(bytes, cap);
      } catch (IOException e) {
        throw Refusal.malformed("the gzip data is damaged: " + e.getMessage());
      }
    }
    if (bytes == null) {
      if (lastLane) {
        throw job.limit().refuse();
      }
      return null;
    }
    Message request = job.codec().read(bytes, job.rpc().requestType());
    return !lastLane && CappedInflation.exceeds(providerResponse(request), cap) ? null : request;
  }

  private static HttpResponse providerResponse(Message request) {
    Message inner = request instanceof ClassifyStreamRequest item ? item.getRequest() : request;
    return inner instanceof ClassifyRequest report
        ? report.getHttp()
        : HttpResponse.getDefaultInstance();
  }

  private Message answer(Rpc rpc, Message request) throws Refusal {
    return switch (rpc) {
      case CLASSIFY -> {
        ClassifyResponse response = classify((ClassifyRequest) request);
        if (response.hasRejected()) {
          throw new Refusal(Refusal.Reason.INVALID, response.getRejected());
        }
        yield response;
      }
      case CLASSIFY_STREAM -> {
        ClassifyResponse response = classify(((ClassifyStreamRequest) request).getRequest());
        if (response.hasRejected()) {
          metrics.refused(Refusal.Reason.INVALID);
        }
        yield ClassifyStreamResponse.newBuilder().setResponse(response).build();
      }
      case LIST_CODES -> CodeCatalogue.ALL;
      case RESOLVE_CODE -> CodeCatalogue.resolve((ResolveCodeRequest) request);
    };
  }

  private ClassifyResponse classify(ClassifyRequest request) {
    // The codecs count headers only where parsing them could cost much.
    int headers = request.getHttp().getHeadersCount();
    if (headers > maxHeaders) {
      return ClassifyResponse.newBuilder()
          .setId(request.getId())
          .setRejected(Refusal.tooManyHeaders(headers, maxHeaders).status())
          .build();
    }
    long start = System.nanoTime();
    ClassifyResponse response = classifier.classify(request);
    if (!response.hasRejected()) {
      metrics.classified(request, response, System.nanoTime() - start);
    }
    return response;
  }

  private static ExecutorService pool(String name, int threads, int queued) {
    return new ThreadPoolExecutor(
        threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(queued), daemons(name));
  }

  public static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
