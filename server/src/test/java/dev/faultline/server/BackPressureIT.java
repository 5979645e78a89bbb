package dev.faultline.server;

import static dev.faultline.server.Samples.KIB;
import static dev.faultline.server.Samples.MIB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import dev.faultline.v1.ClassifyStreamRequest;
import io.grpc.stub.BlockingClientCall;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Only time shows that a write is blocked. */
class BackPressureIT {
  @RegisterExtension final TestServer server = new TestServer();

  @Test
  void streamStopsReadingWhileItsClientDoesNotAndThenLosesNothing() throws Exception {
    Client client =
        server.start(
            options ->
                options.classifier(
                    request -> ClassifyResponse.newBuilder().setId(request.getId()).build()));
    var call = client.stub().classifyStream();
    String padding = "-".repeat(8 * KIB);
    int farMoreThanEveryBufferHolds = 5000;

    int sent = 0;
    while (sent < farMoreThanEveryBufferHolds
        && writeUnlessBlocked(call, Samples.http(sent + padding, 500, ""))) {
      sent++;
    }

    assertThat(sent).isLessThan(farMoreThanEveryBufferHolds);
    assertThat(client.metric("faultline_in_flight_bytes")).isLessThan(MIB);
    call.halfClose();
    for (int i = 0; i < sent; i++) {
      assertThat(call.read().getResponse().getId()).isEqualTo(i + padding);
    }
    assertThat(call.read()).isNull();
  }

  private static boolean writeUnlessBlocked(
      BlockingClientCall<ClassifyStreamRequest, ?> call, ClassifyRequest request) throws Exception {
    try {
      return call.write(Samples.item(request), 200, TimeUnit.MILLISECONDS);
    } catch (TimeoutException blocked) {
      return false;
    }
  }
}
