package dev.faultline.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.util.JsonFormat;
import dev.faultline.ErrorCode;
import dev.faultline.FaultException;
import dev.faultline.classify.LocalClassifier;
import dev.faultline.classify.Reports;
import dev.faultline.classify.Rules;
import dev.faultline.classify.RulesException;
import dev.faultline.classify.StreamWatcher;
import dev.faultline.redact.Redactor;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

final class SdkTargets {
  private static final Clock CLOCK = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
  private static final LocalClassifier CLASSIFIER = LocalClassifier.builder().clock(CLOCK).build();
  private static final String SECRET = "Zq8Xw7Vu6Ts5Rq4Po3Nm2Lk1";

  private SdkTargets() {}

  static void classify(byte[] input) throws Exception {
    String text = new String(input, UTF_8);
    Map<String, String> headers =
        Map.of(
            "retry-after",
            text,
            "content-type",
            text,
            "x-ratelimit-remaining",
            "0",
            "x-ratelimit-reset",
            text);
    for (ClassifyRequest.Builder report :
        List.of(
            Reports.saved(input),
            Reports.transport("", text).setProvider(text),
            Reports.http(200, Map.of(), input),
            Reports.http(429, headers, input))) {
      ClassifyResponse response = CLASSIFIER.classify(report.build());

      assertThat(response.hasRejected()).isFalse();
      assertThat(ClassifyResponse.parseFrom(response.toByteArray())).isEqualTo(response);
      assertThat(JsonFormat.printer().print(response.getFault())).startsWith("{");
      assertThat(response.getFault().getMessage()).doesNotContain("\n", "\u001b");
    }
    assertThat(ErrorCode.parseRetryAfter(text, CLOCK).filter(wait -> wait.isNegative())).isEmpty();
  }

  static void stream(byte[] input) {
    ClassifyRequest head = Reports.http(200, Map.of(), "").build();
    StreamWatcher atOnce = CLASSIFIER.watch(head);
    StreamWatcher inPieces = CLASSIFIER.watch(head);

    atOnce.onBytes(ByteBuffer.wrap(input));
    for (int at = 0; at < input.length; at += 3) {
      inPieces.onBytes(ByteBuffer.wrap(input, at, Math.min(3, input.length - at)));
    }

    // A filter and a later error can be met in either order, but never one verdict and none.
    assertThat(inPieces.end().isPresent()).isEqualTo(atOnce.end().isPresent());
  }

  static void rules(byte[] input) {
    try {
      Rules rules = Rules.parse("fuzz.yaml", new String(input, UTF_8));
      assertThat(rules.check()).hasSizeLessThanOrEqualTo(rules.exampleCount());
    } catch (RulesException mistakes) {
      assertThat(mistakes.problems())
          .isNotEmpty()
          .allMatch(p -> p.toString().startsWith("fuzz.yaml"));
    }
  }

  static void wire(byte[] input) {
    for (FaultException decoded :
        List.of(
            FaultException.fromWire(input), FaultException.fromWire(new String(input, UTF_8)))) {
      assertThat(FaultException.fromWire(decoded.toWireBytes()).code()).isEqualTo(decoded.code());
      assertThat(FaultException.fromWire(decoded.toWireJson()).code()).isEqualTo(decoded.code());
      FaultException rebuilt = FaultException.from(decoded.fault());
      assertThat(FaultException.fromWire(rebuilt.toStatusRuntimeException()).code())
          .isEqualTo(decoded.code());
      assertThat(traits(rebuilt)).isEqualTo(traits(decoded));
    }
  }

  private static List<?> traits(FaultException e) {
    return List.of(e.kind(), e.action(), e.retryAfter(), e.fieldErrors(), e.attempts().size());
  }

  static void redact(byte[] input) {
    String text = new String(input, UTF_8);

    assertThat(Redactor.redact(text + " sk-" + SECRET + " " + text).split(SECRET, -1))
        .hasSizeLessThanOrEqualTo(2 * text.split(SECRET, -1).length - 1);
  }
}
