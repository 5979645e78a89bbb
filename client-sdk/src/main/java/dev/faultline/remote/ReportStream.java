package dev.faultline.remote;

import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import io.grpc.Context;
import io.grpc.Status;
import java.util.Iterator;
import java.util.Spliterators;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Streams reports to the server from a thread of its own, a bounded window ahead of the reader.
 *
 * <p>A report that the stream does not answer goes again as a unary call, which has the retries,
 * the fallback and the error message. The next report opens a new stream.
 */
final class ReportStream extends Spliterators.AbstractSpliterator<ClassifyResponse> {
  static final int WINDOW_REPORTS = 256;
  private static final int WINDOW_BYTES = 4 << 20;

  private sealed interface Item {}

  private record Streamed(
      ClassifyRequest request, StreamCall call, CompletableFuture<ClassifyResponse> answer)
      implements Item {}

  private record Unsent(ClassifyRequest request) implements Item {}

  private record SourceEnd(@Nullable Throwable sourceFailure) implements Item {}

  private final Stream<ClassifyRequest> source;
  private final Endpoint endpoint;
  private final UnaryCalls unary;
  private final Semaphore window = new Semaphore(WINDOW_BYTES);
  private final BlockingQueue<Item> items = new LinkedBlockingQueue<>();

  /** Cancelling it cancels every stream that the sender has opened, or is about to. */
  private final Context.CancellableContext calls = Context.current().withCancellation();

  private volatile @Nullable Thread sender;
  private volatile boolean stopped;

  private ReportStream(Stream<ClassifyRequest> source, Endpoint endpoint, UnaryCalls unary) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.source = source;
    this.endpoint = endpoint;
    this.unary = unary;
  }

  static Stream<ClassifyResponse> over(
      Stream<ClassifyRequest> source, Endpoint endpoint, UnaryCalls unary) {
    ReportStream pipeline = new ReportStream(source, endpoint, unary);
    return StreamSupport.stream(pipeline, false).onClose(pipeline::stop).onClose(source::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super ClassifyResponse> action) {
    if (stopped) {
      return false;
    }
    if (sender == null) {
      Thread thread = new Thread(calls.wrap(this::sendAll), "faultline-classify-stream");
      thread.setDaemon(true);
      sender = thread;
      thread.start();
    }
    try {
      ClassifyResponse response = next();
      if (response != null) {
        action.accept(response);
      }
      return response != null;
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
      throw new RemoteClassifierException(
          endpoint.name(), Status.CANCELLED.withDescription("interrupted").asRuntimeException());
    } catch (RuntimeException | Error e) {
      stop();
      throw e;
    }
  }

  private @Nullable ClassifyResponse next() throws InterruptedException {
    Item item = items.take();
    if (item instanceof Streamed streamed) {
      ClassifyResponse response = await(streamed);
      window.release(weight(streamed.request()));
      return response;
    }
    if (item instanceof Unsent unsent) {
      ClassifyResponse response = unary.classify(unsent.request());
      window.release(weight(unsent.request()));
      return response;
    }
    // Not stop(): the last stream is closing by itself, and a server would count a cancellation.
    stopped = true;
    Throwable failure = ((SourceEnd) item).sourceFailure();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }
    return null;
  }

  private ClassifyResponse await(Streamed item) throws InterruptedException {
    try {
      return unary.streamed(
          item.request(), item.answer().get(endpoint.deadlineNanos(), TimeUnit.NANOSECONDS));
    } catch (TimeoutException | CancellationException | ExecutionException unanswered) {
      item.call().cancel();
      return unary.classify(item.request());
    }
  }

  private void sendAll() {
    StreamCall call = null;
    Throwable failure = null;
    try {
      Iterator<ClassifyRequest> requests = source.iterator();
      while (!stopped && requests.hasNext()) {
        ClassifyRequest request = requests.next();
        window.acquire(weight(request));
        if (!unary.worthSending(request)) {
          items.add(new Unsent(request));
          continue;
        }
        if (call == null || !call.isOpen()) {
          call = StreamCall.start(endpoint);
        }
        items.add(new Streamed(request, call, call.send(request)));
      }
    } catch (Throwable t) {
      // The reader gets it, after the answers to the reports before it.
      failure = t;
    } finally {
      if (call != null) {
        call.finish();
      }
      items.add(new SourceEnd(stopped ? null : failure));
    }
  }

  private void stop() {
    if (stopped) {
      return;
    }
    stopped = true;
    calls.cancel(null);
    items.add(new SourceEnd(null));
    Thread thread = sender;
    if (thread != null) {
      thread.interrupt();
    }
  }

  /** A small report counts as its share of the window, and a huge one as the whole window. */
  private static int weight(ClassifyRequest request) {
    return Math.min(
        WINDOW_BYTES, Math.max(WINDOW_BYTES / WINDOW_REPORTS, request.getSerializedSize()));
  }
}
