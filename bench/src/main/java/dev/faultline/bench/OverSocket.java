package dev.faultline.bench;

import dev.faultline.classify.LocalClassifier;
import dev.faultline.remote.RemoteClassifier;
import dev.faultline.server.FaultlineServer;
import dev.faultline.v1.ClassifierServiceGrpc;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The real server beside a bare grpc-java one that returns a fixed response. Times are in
 * microseconds. Rounds alternate, so that drift in the machine's speed falls on both alike, and the
 * round with the median ratio counts.
 *
 * @param lean for requests that set {@code omit_status}
 * @param full for default requests, as the latencies and the stream are
 */
record OverSocket(Sides lean, Sides full, double p50, double p99, double streamedPerSecond) {
  /** The baseline's response has the mean size of the real ones. */
  record Sides(double real, double fixed) {}

  private static final int WARM_UP_ROUNDS = 75;
  private static final int ROUNDS = 61;
  private static final int CALLS = 10_000;
  private static final int STREAMED = 300_000;

  static OverSocket measure(List<ClassifyRequest> requests) throws IOException {
    try (FaultlineServer server =
            FaultlineServer.builder().drain(Duration.ZERO, Duration.ZERO).log(line -> {}).start();
        LoadDriver driver = new LoadDriver(server.grpcPort(), requests)) {
      List<ClassifyRequest> lean =
          requests.stream().map(each -> each.toBuilder().setOmitStatus(true).build()).toList();
      Sides withoutStatus = compare(server, lean, WARM_UP_ROUNDS);
      Sides withStatus = compare(server, requests, WARM_UP_ROUNDS / 3);
      double[] latencies = driver.latencies(CALLS);
      stream(driver, requests);
      return new OverSocket(
          withoutStatus,
          withStatus,
          median(latencies),
          latencies[CALLS * 99 / 100],
          stream(driver, requests));
    }
  }

  private static Sides compare(FaultlineServer server, List<ClassifyRequest> requests, int warmUp)
      throws IOException {
    Server bare =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .directExecutor()
            .addService(new Fixed(ofMeanSize(requests)))
            .build()
            .start();
    try (LoadDriver toReal = new LoadDriver(server.grpcPort(), requests);
        LoadDriver toFixed = new LoadDriver(bare.getPort(), requests)) {
      Sides[] rounds = new Sides[ROUNDS];
      for (int round = -warmUp; round < ROUNDS; round++) {
        rounds[Math.max(0, round)] = new Sides(toReal.saturate(CALLS), toFixed.saturate(CALLS));
      }
      Arrays.sort(rounds, Comparator.comparingDouble(sides -> sides.real() / sides.fixed()));
      return rounds[ROUNDS / 2];
    } finally {
      bare.shutdownNow();
    }
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static double stream(LoadDriver driver, List<ClassifyRequest> requests) {
    long start = System.nanoTime();
    try (RemoteClassifier remote = RemoteClassifier.forChannel(driver.channel()).build();
        Stream<ClassifyResponse> answers =
            remote.classifyAll(
                IntStream.range(0, STREAMED).mapToObj(i -> requests.get(i % requests.size())))) {
      return answers.filter(ClassifyResponse::hasFault).count() * 1e9 / (System.nanoTime() - start);
    }
  }

  private static ClassifyResponse ofMeanSize(List<ClassifyRequest> requests) {
    List<ClassifyResponse> responses =
        requests.stream().map(LocalClassifier.create()::classify).toList();
    double mean =
        responses.stream().mapToInt(ClassifyResponse::getSerializedSize).average().orElseThrow();
    return Collections.min(
        responses,
        Comparator.comparingDouble(response -> Math.abs(response.getSerializedSize() - mean)));
  }

  private static final class Fixed extends ClassifierServiceGrpc.ClassifierServiceImplBase {
    private final ClassifyResponse response;

    Fixed(ClassifyResponse response) {
      this.response = response;
    }

    @Override
    public void classify(ClassifyRequest request, StreamObserver<ClassifyResponse> answer) {
      answer.onNext(response);
      answer.onCompleted();
    }
  }
}
