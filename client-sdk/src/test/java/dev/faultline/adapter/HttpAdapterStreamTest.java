package dev.faultline.adapter;

import static dev.faultline.adapter.CountingServer.answer;
import static dev.faultline.adapter.CountingServer.choice;
import static dev.faultline.adapter.CountingServer.delta;
import static dev.faultline.adapter.CountingServer.events;
import static dev.faultline.adapter.CountingServer.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.net.httpserver.HttpHandler;
import dev.faultline.NetworkException;
import dev.faultline.SafetyBreachException;
import dev.faultline.UnavailableException;
import dev.faultline.classify.LocalClassifier;
import dev.faultline.classify.Reports;
import dev.faultline.v1.ClassifyRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(90)
class HttpAdapterStreamTest {
  private static final String STOP = choice("delta", "", "\"stop\"");

  private final List<String> pieces = new ArrayList<>();

  @Test
  void deliversServerSentEvents() throws Exception {
    assertThat(stream(events(delta("a"), delta("b"), STOP, "[DONE]"))).isNull();
    assertThat(pieces).containsExactly("a", "b");
  }

  @Test
  void aStreamEndsAtDoneThoughTheServerStaysConnected() throws Exception {
    Stall stall = new Stall(events(delta("a"), STOP, "[DONE]", delta("late"), "not JSON"));
    assertThat(stream(stall)).isNull();
    assertThat(pieces).containsExactly("a");
  }

  @Test
  void doneIsAnEndEvenWithNoFinishReason() throws Exception {
    assertThat(stream(new Stall(events(delta("a"), "[DONE]")))).isNull();
  }

  @Test
  void theHeadersOfASuccessAreShown() throws Exception {
    List<Map<String, String>> shown = new ArrayList<>();
    try (var server = new CountingServer(events(delta("a"), STOP), reply("b"))) {
      var adapter = server.adapter().build().showingHeaders(shown::add);
      adapter.stream("hi", pieces::add);
      pieces.add(adapter.call("hi"));
    }
    assertThat(shown)
        .map(headers -> headers.get("content-type"))
        .containsExactly("text/event-stream", "application/json");
  }

  @Test
  void deliversJsonLinesWhoseLastHasNoEnding() throws Exception {
    String body = "{\"response\":\"a\",\"done\":false}\n{\"response\":\"b\",\"done\":true}";
    try (var server =
        new CountingServer(answer(200, Map.of("content-type", "application/x-ndjson"), body))) {
      var adapter = server.adapter().streaming(server::post, ReplyReader.textAt("/response"));
      adapter.build().stream("hi", pieces::add);
    }
    assertThat(pieces).containsExactly("a", "b");
  }

  @Test
  void eventsMayBreakAtAnyByte() {
    String body =
        "\uFEFFdata: %s\r\n\r\n: ping\r\nevent: x\r\ndata:{\"choices\":\r\ndata: %s\r\rdata: %s\n\n"
            .formatted(delta("你好"), "[{\"delta\":{\"content\":\"b\"}}]}", STOP);
    ClassifyRequest head = Reports.http(200, Map.of(), "").build();
    var watcher = LocalClassifier.create().watch(head);
    var reader = ReplyReader.textAt("/choices/0/delta/content");
    var events = new EventStream<>(head, watcher, reader, pieces::add, 1000);
    for (byte next : body.getBytes(UTF_8)) {
      events.read(ByteBuffer.wrap(new byte[] {next}));
    }
    events.end();
    assertThat(pieces).containsExactly("你好", "b");
  }

  @Test
  void aWholeDocumentInPlaceOfAStreamIsOnePiece() throws Exception {
    assertThat(stream(reply("whole"))).isNull();
    assertThat(pieces).containsExactly("whole");
  }

  @Test
  void anErrorStatusIsReported() throws Exception {
    assertThat(stream(answer(429, "{}"))).hasMessage("HTTP error: 429 Too Many Requests");
  }

  @Test
  void anErrorEventEndsTheStream() throws Exception {
    String error = "{\"error\":{\"type\":\"overloaded_error\",\"message\":\"Overloaded\"}}";
    assertThat(stream(events(delta("a"), error, delta("b"))))
        .isInstanceOf(UnavailableException.class);
    assertThat(pieces).containsExactly("a");
  }

  @Test
  void aFilteredEventDoesNotReachTheSink() throws Exception {
    assertThat(stream(events(delta("a"), choice("delta", "b", "\"content_filter\""))))
        .isInstanceOf(SafetyBreachException.class);
    assertThat(pieces).containsExactly("a");
  }

  @Test
  void anEndInsideAnEventIsANetworkFault() throws Exception {
    String body = "data: " + delta("a") + "\n\ndata: {\"choices\":[{\"del";
    assertThat(stream(answer(200, Map.of("content-type", "text/event-stream"), body)))
        .isInstanceOf(NetworkException.class);
  }

  @Test
  void aDroppedConnectionIsReported() throws Exception {
    HttpHandler drop =
        exchange -> {
          events(delta("a")).handle(exchange);
          throw new IOException("hang up before the last chunk");
        };
    assertThat(stream(drop)).hasMessageStartingWith("Network error: ");
  }

  @Test
  void aWholeStreamWithNoContentIsReported() throws Exception {
    String toolCall = "{\"choices\":[{\"delta\":{\"tool_calls\":[{\"id\":\"call_1\"}]}}]}";
    assertThat(stream(events(toolCall, choice("delta", "", "\"tool_calls\""), "[DONE]")))
        .hasMessage("Response does not contain text content");
  }

  @Test
  void aStreamThatFallsSilentTimesOutAndHangsUp() throws Exception {
    Timeouts afterAPiece =
        new Timeouts() {
          @Override
          public <T> T poll(BlockingQueue<T> queue, Duration timeout) throws InterruptedException {
            assertThat(timeout).hasMinutes(10);
            return Timeouts.SYSTEM.poll(queue, pieces.isEmpty() ? timeout : Duration.ZERO);
          }
        };
    Stall stall = new Stall(events(delta("a")));
    try (var server = new CountingServer(stall)) {
      var adapter = server.adapter().timeout(Duration.ofMinutes(10)).timeouts(afterAPiece).build();
      assertThatThrownBy(() -> adapter.stream("hi", pieces::add))
          .hasMessageMatching("Network error: .*timed out.* 600000 ms");
      assertThat(pieces).containsExactly("a");
      assertThat(stall.clientHangsUp()).isTrue();
    }
  }

  @Test
  void anEndlessEventIsRefused() throws Exception {
    var type = Map.of("content-type", "text/event-stream");
    try (var server =
        new CountingServer(new Stall(answer(200, type, "data: " + "x".repeat(200))))) {
      var adapter = server.adapter().maxReplyBytes(100).build();
      assertThatThrownBy(() -> adapter.stream("hi", pieces::add))
          .hasMessage("Failed to parse response body: an event is over the limit of 100 bytes");
    }
  }

  @Test
  void anInterruptEndsTheStreamAndHangsUp() throws Exception {
    Stall stall = new Stall(events(delta("a")));
    try (var server = new CountingServer(stall)) {
      var adapter = server.adapter().build();
      assertThatThrownBy(() -> adapter.stream("hi", piece -> Thread.currentThread().interrupt()))
          .isInstanceOf(InterruptedException.class);
      assertThat(stall.clientHangsUp()).isTrue();
    }
  }

  /** Streams once, checks that one request was sent, and returns the failure if there was one. */
  private Throwable stream(HttpHandler answer) throws IOException {
    try (var server = new CountingServer(answer)) {
      Throwable failure = catchThrowable(() -> server.adapter().build().stream("hi", pieces::add));
      assertThat(server.requests()).isEqualTo(1);
      return failure;
    }
  }
}
