package dev.faultline.classify;

import static dev.faultline.classify.Samples.code;
import static dev.faultline.classify.Samples.fault;
import static dev.faultline.classify.Samples.http;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.v1.Basis;
import dev.faultline.v1.ClassifyResponse;
import dev.faultline.v1.Fault;
import dev.faultline.v1.TransportSort;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "openai.RateLimitError: Error code: 429 - {'error': {'message': 'Your balance is too low', 'param': None}}",
        "APIError: 429 {\n  error: { message: 'Your balance is too low', param: undefined }\n}",
        "POST \"https://h.example/v1\": 429 Too Many Requests {\"message\":\"Your balance is too low\"}",
        "Status: 429 (Too Many Requests)\nContent: {\"error\":{\"message\":\"Your balance is too low\"}}",
        "RateLimitException: 429: {error={message=Your balance is too low, type=billing}}",
        "status=429 body=\"{\\\"error\\\":{\\\"message\\\":\\\"Your balance is too low\\\"}}\"",
        "HTTP 429 {\"error\"=>{\"message\"=>\"Your balance is too low\", \"param\"=>nil}}",
        "HTTP 429 {\"error\":{\"message\":\"Your balance is too low",
        "500: {\"error\":{\"type\":\"overloaded_error\",\"message\":\"HTTP 429 {\\\"message\\\":\\\"Your balance is too low\\\"}\"}}",
        "429 {\"message\":\"upstream said: {\"error\":{\"message\":\"Your balance is too low\"},\"n\":1}.\"}",
        "429 {\"message\":\"{\\n  \"message\": \"Your balance is too low\"\\n}\\n\",\"code\":429}",
        "\u001b[31mError\u001b[0m: \u001b[1m429\u001b[0m {\"message\":\"Your balance is too low\"}"
      })
  void findsTheStatusAndTheInnermostMessageHoweverTheyArePrinted(String text) {
    Fault fault = fault(Reports.text(text));

    assertThat(code(fault)).isEqualTo("QUOTA_EXHAUSTED");
    assertThat(fault.getHttpStatus()).isEqualTo(429);
    assertThat(fault.getProviderMessage()).isEqualTo("Your balance is too low");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-04 10:00:01,429 job failed",
        "job 18.403s",
        "id a-429-b broke",
        "GET https://h.example/errors/429 broke",
        "/var/run/500/x.sock broke",
        "messages[429] broke",
        "error: 512 tokens left",
        "at line 404 it broke",
        "h.example:443 broke",
        "worker exit code 500"
      })
  void otherNumbersAreNotStatuses(String text) {
    assertThat(fault(Reports.text(text)).hasHttpStatus()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {"message":"Expected {","code":"bad_json"}      ; Expected {
          {"message":"No end to {\\"a","code":"bad_json"} ; No end to {"a
          """)
  void aBraceInValidJsonsStringOpensNoObject(String body, String message) {
    Fault fault = fault(Reports.text("400 " + body));

    assertThat(fault.getProviderMessage()).isEqualTo(message);
    assertThat(fault.getProviderCode()).isEqualTo("bad_json");
  }

  @Test
  void aBraceAndAStrayQuoteWithNoNameOpenNoObject() {
    Fault fault =
        fault(Reports.text("400 {\"message\":\"No end to {\"a b\",\"code\":\"bad_json\"}"));

    assertThat(fault.getProviderMessage()).isEqualTo("No end to {\"a b");
    assertThat(fault.getProviderCode()).isEqualTo("bad_json");
  }

  @Test
  void stackFramesAreNotEvidence() {
    String python =
        """
        Traceback (most recent call last):
          File "/app/rate_limit.py", line 429, in call
            reply = client.create(timeout=30)  # insufficient balance
        openai.NotFoundError: The model `m` does not exist
        """;
    String java =
        """
        java.lang.RuntimeException: call failed
        \tat com.acme.RateLimiter.overloaded(RateLimiter.java:503)
        Caused by: java.net.UnknownHostException: api.example.com
        """;

    assertThat(fault(Reports.text(python)).getProviderMessage())
        .isEqualTo("openai.NotFoundError: The model `m` does not exist");
    assertThat(fault(Reports.text(java)).getTransportSort())
        .isEqualTo(TransportSort.TRANSPORT_SORT_DNS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"input", "messages", "failed_generation", "requestBodyValues", "somethingNew"})
  void anEchoedPromptIsNotEvidence(String field) {
    assertThat(
            code(
                http(
                    400,
                    "{'error':{'message':'Bad.','"
                        + field
                        + "':{'message':'rate limit exceeded'}}}")))
        .isEqualTo("INVALID_REQUEST");
  }

  @Test
  void anUnknownFieldIsReadOnlyForWantOfAMessageAndACode() {
    assertThat(code(http(400, "{'oops':'rate limit exceeded'}"))).isEqualTo("RATE_LIMIT");
    assertThat(code(http(400, "{'oops':'rate limit exceeded','code':'E1'}")))
        .isEqualTo("INVALID_REQUEST");
  }

  @Test
  void anErrorPageIsReadByItsHeadings() {
    String page =
        "<html><title>502 Bad gateway</title><script>x='<h1>quota exceeded'</script><p>The origin may be overloaded.</p>";

    assertThat(code(http(502, page))).isEqualTo("BAD_GATEWAY_502");
  }

  @ParameterizedTest
  @CsvSource({
    "Alibaba Cloud, RATE_LIMIT",
    "qwen, RATE_LIMIT",
    "DASH_SCOPE, RATE_LIMIT",
    "openai, QUOTA_EXHAUSTED",
    "'', QUOTA_EXHAUSTED"
  })
  void aProvidersOwnMeaningNeedsItsNameInAnySpelling(String provider, String expected) {
    assertThat(code(http(429, "{'error':{'code':'insufficient_quota'}}").setProvider(provider)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'error':{'code':'context_length_exceeded'}} | context.code   | context_length_exceeded | BASIS_STRUCTURED_CODE
          Your prompt is far too long                  | context.window | prompt … too long       | BASIS_WORDING
          Nope                                         | status.invalid | status 400              | BASIS_STATUS
          """)
  void everyAnswerExplainsItself(String body, String rule, String evidence, Basis basis) {
    ClassifyResponse response = Samples.CLASSIFIER.classify(http(400, body).build());

    assertThat(response.getExplanation())
        .extracting("ruleId", "evidence", "basis")
        .containsExactly(rule, evidence, basis);
  }

  @Test
  void theMessageAloneServesSomeoneWithOnlyTheLog() {
    Fault fault =
        fault(
            http(
                    401,
                    "{'error':{'message':'Bad key.\\nINFO forged\\u001b[2J'},'request_id':'req_1'}")
                .setProvider("openai")
                .setModel("m")
                .setApiKeyEnv("OPENAI_API_KEY"));

    assertThat(fault.getMessage())
        .isEqualTo(
            "LLM-E-PROVIDER-AUTH (openai, m, HTTP 401, request req_1, check OPENAI_API_KEY): Bad key. INFO forged");
  }

  @Test
  void noKeyLeavesInAnyFieldOrPackedDetail() {
    String key = "sk-" + "Zq8Xw7Vu6Ts5Rq4Po3Nm2Lk1";
    String body =
        "{'error':{'message':'messages.0: @','code':'@','param':'@'},'request_id':'@'}"
            .replace("@", key);

    for (int padding = 0; padding < 200; padding += 7) {
      ClassifyResponse response =
          Samples.CLASSIFIER.classify(
              http(400, " ".repeat(padding) + body)
                  .setProvider(key)
                  .setModel(key)
                  .setApiKeyEnv(key)
                  .build());

      assertThat(response.toByteString().toString(StandardCharsets.ISO_8859_1))
          .contains("[REDACTED]")
          .doesNotContain("sk-Z");
    }
  }

  @Test
  void thePreviewIsTwoHundredCodePoints() {
    assertThat(fault(http(500, "😀".repeat(900))).getBodyPreview()).isEqualTo("😀".repeat(200));
  }
}
