package dev.faultline.bench;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.management.ThreadMXBean;
import dev.faultline.classify.LocalClassifier;
import dev.faultline.v1.ClassifyRequest;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Times each side of each ratio in turn, many times a second. A shared machine's speed drifts more
 * between two forks than the sides differ, so separate benchmarks would measure the drift.
 */
@State(Scope.Benchmark)
public class InProcess {
  /** Passes over a set in one turn, so that each side runs with warm caches. */
  static final int REPEATS = 8;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Param("")
  public String corpus = "";

  private final ObjectMapper jackson = new ObjectMapper();
  private final LocalClassifier builtIn = LocalClassifier.create();
  private final LocalClassifier tenfold =
      LocalClassifier.builder().rules(MoreRules.tenfold()).build();
  private Samples samples = new Samples(List.of(), List.of(), List.of());
  private List<String> successDocuments = List.of();

  @Setup
  public void load() throws IOException {
    samples = Samples.of(corpus);
    // Jackson is spared the work of finding the events in a stream.
    successDocuments =
        samples.successes().stream()
            .flatMap(r -> Samples.documents(r.getHttp().getBody()).stream())
            .toList();
  }

  /** Nanoseconds and bytes, summed over an iteration; JMH reports each field. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Totals {
    public long passes;
    public long errors;
    public long errorsTenfold;
    public long errorsInRuns;
    public long errorsParsed;
    public long successes;
    public long successesSkipped;
    public long texts;
    public long errorBytes;
    public long successBytes;
    public long textBytes;
  }

  @Benchmark
  public void everySetInTurn(Totals totals, Blackhole sink) throws IOException {
    totals.passes++;
    totals.errorsParsed += parseErrors(sink);
    totals.errorBytes -= THREADS.getCurrentThreadAllocatedBytes();
    totals.errors += classify(builtIn, samples.errors(), sink);
    totals.errorBytes += THREADS.getCurrentThreadAllocatedBytes();
    totals.errorsTenfold += classify(tenfold, samples.errors(), sink);
    totals.errorsInRuns += classifyInRuns(sink);
    totals.successesSkipped += skipSuccesses(sink);
    totals.successBytes -= THREADS.getCurrentThreadAllocatedBytes();
    totals.successes += classify(builtIn, samples.successes(), sink);
    totals.successBytes += THREADS.getCurrentThreadAllocatedBytes();
    totals.textBytes -= THREADS.getCurrentThreadAllocatedBytes();
    totals.texts += classify(builtIn, samples.texts(), sink);
    totals.textBytes += THREADS.getCurrentThreadAllocatedBytes();
  }

  private long parseErrors(Blackhole sink) throws IOException {
    long start = System.nanoTime();
    for (int i = 0; i < REPEATS; i++) {
      for (ClassifyRequest request : samples.errors()) {
        sink.consume(jackson.readTree(request.getHttp().getBody()));
      }
    }
    return System.nanoTime() - start;
  }

  /** Each error many times in a row, as in an outage. The processor then knows every branch. */
  private long classifyInRuns(Blackhole sink) {
    long nanos = 0;
    for (ClassifyRequest request : samples.errors()) {
      List<ClassifyRequest> one = List.of(request);
      classify(builtIn, one, sink);
      nanos += classify(builtIn, one, sink);
    }
    return nanos;
  }

  private long skipSuccesses(Blackhole sink) throws IOException {
    long start = System.nanoTime();
    for (int i = 0; i < REPEATS; i++) {
      for (String document : successDocuments) {
        try (JsonParser parser = jackson.getFactory().createParser(document)) {
          parser.nextToken();
          sink.consume(parser.skipChildren().currentToken());
        }
      }
    }
    return System.nanoTime() - start;
  }

  private static long classify(
      LocalClassifier classifier, List<ClassifyRequest> requests, Blackhole sink) {
    long start = System.nanoTime();
    for (int i = 0; i < REPEATS; i++) {
      for (ClassifyRequest request : requests) {
        sink.consume(classifier.fault(request));
      }
    }
    return System.nanoTime() - start;
  }
}
