package dev.faultline.remote;

import static dev.faultline.remote.FakeService.LOCAL;
import static dev.faultline.remote.Loopback.throttled;
import static dev.faultline.remote.Loopback.to;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.classify.Reports;
import dev.faultline.clients.ClientFailures;
import dev.faultline.v1.ClassifyRequest;
import io.grpc.Channel;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

@Timeout(120)
class RemoteClassifierTest {
  @RegisterExtension final Loopback loopback = new Loopback();
  private final FakeService service = new FakeService();

  @Test
  void blockingAsyncAndStreamingAnswerAsInProcess() throws Exception {
    RemoteClassifier remote = loopback.open(to(loopback.serve(service)));
    List<ClassifyRequest> requests =
        List.of(
            throttled(1),
            ClassifyRequest.newBuilder().setId("no failure set").build(),
            Reports.http(700, Map.of(), "").setId("bad status").build(),
            Reports.text("x".repeat(17 << 20)).setId("too large").build(),
            Reports.http(429, Map.of("x", "x".repeat(17 << 20)), "").setId("large header").build(),
            throttled(2));
    var expected = requests.stream().map(LOCAL::classify).toList();

    assertThat(expected).filteredOn(response -> response.hasRejected()).hasSize(4);
    assertThat(requests.stream().map(remote::classify)).isEqualTo(expected);
    assertThat(requests.stream().map(r -> remote.classifyAsync(r).join())).isEqualTo(expected);
    assertThat(remote.classifyAll(requests.stream()).toList()).isEqualTo(expected);
    assertThat(service.streams).hasValue(1);
  }

  @Test
  void aCallHasADeadlineByDefault() throws Exception {
    Channel channel = loopback.connectedTo(loopback.serve(service));

    RemoteClassifier.forChannel(channel).build().classify(throttled(1));

    assertThat(service.hadDeadline).isTrue();
  }

  @Test
  void aSilentServerFailsTheCallAtItsDeadline() throws Exception {
    service.silent = true;
    RemoteClassifier remote =
        loopback.open(to(loopback.serve(service)).deadline(Duration.ofNanos(1)));

    assertThatThrownBy(() -> remote.classify(throttled(1)))
        .isInstanceOfSatisfying(
            RemoteClassifierException.class,
            e -> assertThat(e.code()).isEqualTo(Status.Code.DEADLINE_EXCEEDED));
  }

  @Test
  void anAbsentServerIsOneClearLineAndNotAProviderFault() throws Exception {
    RemoteClassifier remote = loopback.open(loopback.toStoppedServer());

    assertThatThrownBy(() -> remote.classify(throttled(1)))
        .isInstanceOf(RemoteClassifierException.class)
        .hasMessageMatching(
            "no answer from the classifier at 127.0.0.1:\\d+: UNAVAILABLE.*refused.*");
    assertThatThrownBy(() -> remote.classifyAsync(throttled(1)).join())
        .hasCauseInstanceOf(RemoteClassifierException.class);
  }

  @Test
  void theFallbackAnswersForAnAbsentServer() throws Exception {
    var expected = LOCAL.classify(throttled(1));

    assertThat(loopback.open(loopback.toStoppedServer().fallback(LOCAL)).classify(throttled(1)))
        .isEqualTo(expected);
    assertThat(
            loopback
                .open(loopback.toStoppedServer().fallback(LOCAL))
                .classifyAsync(throttled(1))
                .join())
        .isEqualTo(expected);
  }

  @Test
  void anInterruptedCallerGetsTheFallbackAndKeepsItsInterrupt() throws Exception {
    service.silent = true;
    RemoteClassifier remote = loopback.open(to(loopback.serve(service)).fallback(LOCAL));

    Thread.currentThread().interrupt();
    var response = remote.classify(throttled(1));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(response).isEqualTo(LOCAL.classify(throttled(1)));
  }

  @Test
  void anAbsentServerDoesNotHideTheErrorBeingClassified() throws Exception {
    RemoteClassifier remote = loopback.open(loopback.toStoppedServer());
    Exception original = new IllegalStateException("Error code: 429 - rate limit exceeded");

    var fault = ClientFailures.classify(original, remote);

    assertThat(fault.fault()).isEqualTo(ClientFailures.classify(original).fault());
    assertThat(fault.getCause()).isSameAs(original);
    assertThat(fault.getSuppressed()).singleElement().isInstanceOf(RemoteClassifierException.class);
  }

  @Test
  void cancellingTheFutureCancelsTheCall() throws Exception {
    service.silent = true;
    var answer = loopback.open(to(loopback.serve(service))).classifyAsync(throttled(1));
    assertThat(service.called.await(50, SECONDS)).isTrue();

    answer.cancel(true);

    assertThat(service.ended.await(30, SECONDS)).isTrue();
  }

  @Test
  void closingLeavesTheCallersChannelOpen() throws Exception {
    String target = "127.0.0.1:" + loopback.serve(service).getPort();
    ManagedChannel channel =
        Grpc.newChannelBuilder(target, InsecureChannelCredentials.create())
            .defaultServiceConfig(RemoteClassifier.serviceConfig())
            .build();
    try {
      try (RemoteClassifier remote =
          RemoteClassifier.forChannel(channel).deadline(Duration.ofMinutes(1)).build()) {
        assertThat(remote.classify(throttled(1)).hasFault()).isTrue();
      }
      assertThat(channel.isShutdown()).isFalse();
      assertThatThrownBy(() -> RemoteClassifier.forChannel(channel).tls())
          .hasMessageContaining("TLS belongs to the channel");
    } finally {
      channel.shutdownNow();
    }
  }

  @Test
  void wrongSettingsAreNamed() {
    RemoteClassifier.Builder builder = RemoteClassifier.forTarget("127.0.0.1:1");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.deadline(Duration.ZERO))
        .withMessageContaining("deadline");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.token("top\nsecret"))
        .withMessageContaining("token")
        .withMessageNotContaining("secret");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RemoteClassifier.forTarget("http://127.0.0.1:1").build())
        .withMessageContaining("host:port");
  }
}
