package dev.faultline.redact;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RedactorTest {
  /** Made up, and joined to its prefix only here, so that scanners see no key in the source. */
  private static final String SECRET = "Zq8Xw7Vu6Ts5Rq4Po3Nm2Lk1Ji0HgFeD";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sk-",
        "sk-proj-",
        "sk-ant-api03-",
        "gsk_",
        "xai-",
        "hf_",
        "pplx-",
        "AIza",
        "ya29.",
        "AKIA",
        "ABSK",
        "nvapi-",
        "ghp_",
        "dapi",
        "bce-v3/ALTAK-",
        "eyJhbGciOi.eyJzdWIi."
      })
  void aKeyIsKnownByItsFormatWhereverItStands(String prefix) {
    for (String before :
        new String[] {"", "bad key ", "\"", "line\\n", "Bearer%20", "\\" + "u0027", "密钥"}) {
      assertThat(Redactor.redact(before + prefix + SECRET + ". Next"))
          .isEqualTo(before + "[REDACTED]. Next");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Authorization: Bearer @",
        "authorization: Basic @",
        "x-api-key: @",
        "{\"api-key\": \"@\"}",
        "{\\\"apiKey\\\":\\\"@\\\"}",
        "{'x-goog-api-key': '@'}",
        "https://h.example/v1?alt=sse&key=@&x=1",
        "https://h.example/?access_token=@",
        "https://user:@@proxy.example:8080/",
        "Incorrect API key provided: @. See the docs.",
        "OPENAI_API_KEY=@",
        "aws_secret_access_key = @",
        "Ocp-Apim-Subscription-Key: @",
        "('x-api-key', '@')",
        "Illegal header value b'Bearer @'",
        "X-Amz-Signature=@",
        "api_key%2Authorization=@"
      })
  void aSecretOfAnyFormatIsKnownByItsPlace(String text) {
    assertThat(Redactor.redact(text.replaceFirst("@", SECRET)))
        .isEqualTo(text.replaceFirst("@", "[REDACTED]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "invalid x-api-key",
        "API key not valid. Please pass a valid API key.",
        "using Bearer auth",
        "task-management-system-overview",
        "{\"param\":\"api_key\",\"type\":\"invalid_request_error\"}",
        "max_tokens=4096, token: 15",
        "Unexpected token: <",
        "https://api.example.com:443/v1",
        "request req_011CY0rU2cQCyI06bqCrDYeQ failed",
        "api_key=None",
        "hf_hub_download",
        "😀"
      })
  void ordinaryTextIsLeftAlone(String text) {
    assertThat(Redactor.redact(text)).isEqualTo(text);
  }

  @Test
  void aSecretOfPlainLettersIsStillASecret() {
    assertThat(
            Redactor.redact("x-api-key: correcthorse, Bearer batterystaple, Bearer authentication"))
        .isEqualTo("x-api-key: [REDACTED], Bearer [REDACTED], Bearer authentication");
  }

  @Test
  void aBrokenEscapeSplitsNoPairOfSurrogates() {
    String text = "key \\" + "u002😀";

    assertThat(Redactor.redact(text)).isEqualTo(text);
  }

  @Test
  void aLoneSurrogateIsReplaced() {
    assertThat(Redactor.redact("a\uD800b")).isEqualTo("a\uFFFDb");
  }

  @Property(seed = "5", tries = 3000)
  void aKeyNeverSurvivesWhateverSurroundsIt(
      @ForAll("fragments") String before, @ForAll("fragments") String after) {
    assertThat(Redactor.redact(before + " sk-" + SECRET + " " + after))
        .doesNotContain(SECRET.substring(20));
  }

  @Provide
  Arbitrary<String> fragments() {
    return Arbitraries.of(
            "key",
            "api_key",
            "=",
            ":",
            " ",
            "\"",
            "'",
            "\\",
            "Bearer",
            "://",
            "@",
            "sk-",
            "x1",
            "[",
            "%3D",
            "password",
            ",",
            "-----BEGIN ")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }
}
