package dev.faultline.adapter;

import static dev.faultline.adapter.CountingServer.answer;
import static dev.faultline.adapter.CountingServer.choice;
import static dev.faultline.adapter.CountingServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpHandler;
import dev.faultline.SafetyBreachException;
import dev.faultline.v1.ClassifyRequest;
import java.io.IOException;
import java.net.ConnectException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(90)
class HttpAdapterTest {
  @Test
  void eachCallSendsOneRequestAndReturnsTheContent() throws Exception {
    try (var server = new CountingServer(reply("你好"))) {
      var adapter = server.adapter().build();
      assertThat(adapter.call("hi")).isEqualTo("你好");
      assertThat(adapter.callAsync("hi", Runnable::run).get()).isEqualTo("你好");
      assertThat(server.requests()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "307, Temporary Redirect",
    "401, Unauthorized",
    "429, Too Many Requests",
    "503, Service Unavailable",
    "529, Server Error"
  })
  void reportsAnErrorStatusUntouchedAfterOneRequest(int status, String text) throws Exception {
    var headers = Map.of("Retry-After", "0", "Location", "/elsewhere");
    try (var server = new CountingServer(answer(status, headers, "{\"error\":1}"))) {
      var adapter = server.adapter().provider("openai").model("m").apiKeyEnv("KEY").build();
      AttemptException failure = failureOf(adapter);

      assertThat(failure).hasMessage("HTTP error: " + status + " " + text);
      ClassifyRequest report = failure.report();
      assertThat(report)
          .extracting("provider", "model", "apiKeyEnv")
          .containsExactly("openai", "m", "KEY");
      assertThat(report.getHttp().getStatus()).isEqualTo(status);
      assertThat(report.getHttp().getHeadersMap()).containsEntry("retry-after", "0");
      assertThat(report.getHttp().getBodyBytes().toStringUtf8()).isEqualTo("{\"error\":1}");
      assertThat(server.requests()).isEqualTo(1);
    }
  }

  @Test
  void reportsARefusedConnectionWithItsCause() throws Exception {
    var server = new CountingServer(reply("never"));
    server.close();
    AttemptException failure = failureOf(server.adapter().build());
    assertThat(failure)
        .hasMessageStartingWith("Network error: ")
        .hasCauseInstanceOf(ConnectException.class);
    assertThat(failure.report().getTransport().getType()).isEqualTo("java.net.ConnectException");
  }

  @Test
  void doesNotResendWhenAKeptConnectionIsDropped() throws Exception {
    HttpHandler drop =
        exchange -> {
          throw new IOException("hang up without an answer");
        };
    try (var server = new CountingServer(reply("first"), drop)) {
      var adapter = server.adapter().build();
      adapter.call("hi");
      assertThat(failureOf(adapter)).hasMessageStartingWith("Network error: ");
      assertThat(server.requests()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"<html>Sign in</html>", "OK", "{\"choices\":[", "{} trailing"})
  void reportsAnUnparseableBodyWithItsCause(String body) throws Exception {
    try (var server = new CountingServer(answer(200, body))) {
      AttemptException failure = failureOf(server.adapter().build());
      assertThat(failure)
          .hasCauseInstanceOf(IOException.class)
          .hasMessage("Failed to parse response body: " + failure.getCause().getMessage());
      assertThat(failure.report().getHttp().getBodyBytes().toStringUtf8()).isEqualTo(body);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "{}", "{\"choices\":[]}", "{\"choices\":[{\"message\":{\"content\":null}}]}"})
  void reportsAReplyWithNoContent(String body) throws Exception {
    try (var server = new CountingServer(answer(200, body))) {
      assertThat(failureOf(server.adapter().build()))
          .hasMessage("Response does not contain text content");
    }
  }

  @Test
  void aReplyThatAFilterCutShortIsNotHandedOver() throws Exception {
    try (var server =
        new CountingServer(answer(200, choice("message", "Step one", "\"content_filter\"")))) {
      assertThatThrownBy(() -> server.adapter().build().call("hi"))
          .isInstanceOf(SafetyBreachException.class);
    }
  }

  @Test
  void aReplyOfAnUnknownShapeIsTheReadersToJudge() throws Exception {
    try (var server = new CountingServer(answer(200, "plain words"))) {
      assertThat(HttpAdapter.builder(server::post, body -> body).build().call("hi"))
          .isEqualTo("plain words");
    }
  }

  @Test
  void aBodyThatStallsTimesOutAndHangsUp() throws Exception {
    CompletableFuture<Void> headersRead = new CompletableFuture<>();
    // The one hook at which the JDK's client shows that it has the headers.
    CookieManager onHeaders =
        new CookieManager() {
          @Override
          public void put(URI uri, Map<String, List<String>> headers) {
            headersRead.complete(null);
          }
        };
    HttpClient client = HttpClient.newBuilder().cookieHandler(onHeaders).build();
    Stall stall = new Stall(answer(200, "{"));
    Timeouts inMidBody =
        new Timeouts() {
          @Override
          public <T> CompletableFuture<T> limit(CompletableFuture<T> future, Duration timeout) {
            assertThat(timeout).hasMinutes(10);
            assertThat(headersRead).succeedsWithin(Duration.ofMinutes(1));
            return Timeouts.SYSTEM.limit(future, Duration.ZERO);
          }
        };
    try (var server = new CountingServer(stall)) {
      var adapter = server.adapter().client(client).timeout(Duration.ofMinutes(10));
      assertThat(failureOf(adapter.timeouts(inMidBody).build()))
          .hasMessage("Network error: request timed out after 600000 ms")
          .hasCauseInstanceOf(HttpTimeoutException.class);
      assertThat(stall.clientHangsUp()).isTrue();
    }
  }

  @Test
  void hangsUpOnAReplyOverTheLimit() throws Exception {
    Stall endless = new Stall(answer(200, "x".repeat(2000)));
    try (var server = new CountingServer(endless)) {
      assertThat(failureOf(server.adapter().maxReplyBytes(1000).build()))
          .hasMessage("Failed to parse response body: it is over the limit of 1000 bytes");
      assertThat(endless.clientHangsUp()).isTrue();
    }
  }

  @Test
  void cancellingHangsUp() throws Exception {
    Stall stall = new Stall(answer(200, "{"));
    try (var server = new CountingServer(stall)) {
      CompletableFuture<String> reply = server.adapter().build().callAsync("hi", Runnable::run);
      stall.awaitBeginning();
      reply.cancel(true);
      assertThat(stall.clientHangsUp()).isTrue();
    }
  }

  @Test
  void aKeyInACausesMessageIsRedacted() {
    var cause =
        new IOException("GET /v1/models?key=AIzaSyA1234567890abcdefghijklmnopqrstuv failed");
    assertThat(AttemptException.network(cause))
        .hasMessageStartingWith("Network error: GET /v1/models")
        .hasMessageNotContaining("1234567890");
  }

  @Test
  void aStarJoinsTheTextOfEveryBlock() throws Exception {
    String body = "{\"content\":[{\"thinking\":\"hm\"},{\"text\":\"a\"},{\"text\":\"b\"}]}";
    assertThat(ReplyReader.textAt("/content/*/text").read(body)).isEqualTo("ab");
    assertThatThrownBy(() -> ReplyReader.textAt("content.text"))
        .hasMessage("a JSON Pointer starts with a slash: content.text");
  }

  private static AttemptException failureOf(Adapter<String, String> adapter) {
    return catchThrowableOfType(AttemptException.class, () -> adapter.call("hi"));
  }
}
