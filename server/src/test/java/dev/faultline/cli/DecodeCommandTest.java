package dev.faultline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Duration;
import com.google.protobuf.util.JsonFormat;
import com.google.rpc.Status;
import dev.faultline.ErrorCode;
import dev.faultline.FaultStatus;
import dev.faultline.classify.LocalClassifier;
import dev.faultline.classify.Reports;
import dev.faultline.v1.Fault;
import dev.faultline.v1.ListCodesResponse;
import dev.faultline.v1.Quota;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeCommandTest {
  private static final Fault FAULT =
      ErrorCode.PROVIDER_QUOTA_EXHAUSTED
          .newFault()
          .setMessage("spent ???>>>~~~")
          .setRetryAfter(Duration.newBuilder().setSeconds(7200))
          .build();

  static List<String> spellings() {
    Status status = FaultStatus.encode(FAULT);
    byte[] bytes = status.toByteArray();
    return List.of(
        Base64.getEncoder().encodeToString(bytes),
        Base64.getUrlEncoder().withoutPadding().encodeToString(bytes),
        Base64.getMimeEncoder().encodeToString(bytes),
        "grpc-status-details-bin: " + Base64.getEncoder().withoutPadding().encodeToString(bytes),
        FaultStatus.toJson(status));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void aStatusGivesBackItsFault(String status) throws IOException {
    Fault.Builder printed = Fault.newBuilder();
    JsonFormat.parser().merge(Run.fed(status, "decode", "--json").success(), printed);
    assertThat(printed.build()).isEqualTo(FAULT);
    assertThat(Run.of("decode", status).success()).containsPattern("come back in +2h\n");
  }

  @Test
  void aQuotaOfAnUnnamedResourceIsShownWithNoGap() {
    var quota = Quota.newBuilder().setLimit(50).setWindow(Duration.newBuilder().setSeconds(60));
    Status status = FaultStatus.encode(FAULT.toBuilder().setQuota(quota).build());
    assertThat(Run.of("decode", FaultStatus.toJson(status)).success())
        .containsPattern("quota +50 per 1m\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LLM-E-PROVIDER-AUTH",
        "AKRIBES-E-PROVIDER-AUTH",
        "PROVIDER_AUTH",
        "--dialect=axon auth_error"
      })
  void aCodeIsShownWithItsTraits(String args) {
    assertThat(Run.of(("decode " + args).split(" ")).success())
        .startsWith("PROVIDER_AUTH: ")
        .contains("UNAUTHENTICATED", "authentication_failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LLM-E-NO-SUCH-CODE", "llm-e-provider-auth", "hello", "IAE", ""})
  void anUnknownStringIsNeverGuessed(String value) {
    assertThat(Run.of("decode", value).complaint(1)).contains("neither a known wire code");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "\033[31m%s\033[0m",
        "dev.faultline.RateLimitException: %s\n\tat App.main(App.java:1)",
        "{\"level\":\"error\",\"msg\":\"call failed: %s\"}"
      })
  void anExceptionsMessageGivesBackItsFacts(String form) throws IOException {
    var report =
        Reports.http(
            429,
            Map.of("retry-after-ms", "1500", "x-request-id", "req_7"),
            "Slow down (now): please");
    Fault sent =
        LocalClassifier.create()
            .classify(report.setProvider("openai").setModel("gpt-4o").build())
            .getFault();
    Fault.Builder printed = Fault.newBuilder();
    JsonFormat.parser()
        .merge(Run.of("decode", "--json", form.formatted(sent.getMessage())).success(), printed);
    assertThat(printed.build()).isEqualTo(sent.toBuilder().clearBodyPreview().build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          LLM-E-PROVIDER-AUTH (gpt-4o, HTTP 401, check MY_KEY) | model +gpt-4o(?s).*key variable +MY_KEY
          LLM-E-PROVIDER-NETWORK: certificate has expired | ^PROVIDER_NETWORK: a retry will not help
          LLM-E-PROVIDER-QUOTA-EXHAUSTED (acme): anything | scope +account(?s).*provider +acme
          LLM-E-PROVIDER-UNSUPPORTED-FEATURE (HTTP 400): Unsupported parameter: 'top_k' | remedy +DROP_PARAMETER
          adapter error (openai): rate_limited | ^PROVIDER_RATE_LIMIT
          validation failed: invalid_request (1 error(s)) | ^VALIDATION_INVALID_REQUEST
          """)
  void eachFormOfMessageIsRead(String message, String shown) {
    assertThat(Run.of("decode", message).success()).containsPattern(shown);
  }

  @Test
  void aDialectsWordPointsToItsFlag() {
    assertThat(Run.of("decode", "rate_limited").complaint(1)).endsWith("try --dialect allm");
  }

  @Test
  void codesListsTheWholeTaxonomy() throws IOException {
    ListCodesResponse.Builder listed = ListCodesResponse.newBuilder();
    JsonFormat.parser().merge(Run.of("codes", "--json").success(), listed);
    assertThat(listed.getCodesList())
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(ErrorCode.values()).map(ErrorCode::info).toList());
    assertThat(Run.of("codes").success())
        .hasLineCount(ErrorCode.values().length + 1)
        .containsPattern("LLM-E-PROVIDER-RATE-LIMIT +rate limit +yes ");
  }
}
