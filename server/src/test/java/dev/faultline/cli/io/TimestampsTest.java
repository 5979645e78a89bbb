package dev.faultline.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-01T22:00:00.5Z x",
        "[2026-03-01 23:00:00,500 +0100] x",
        "2026/03/01 22:00:00.500 x",
        "a - - [01/Mar/2026:17:00:00.5 -0500]",
        "01-Mar-2026 22:00:00.500 SEVERE",
        "Mar 01, 2026 10:00:00.5 PM x",
        "Sun, 01 Mar 2026 22:00:00.5 GMT",
        "01.03.2026 22:00:00.5",
        "E20260301 22:00:00.500000 1 a.go:1]",
        "2026-03-01 22:00:00.5 AMQP closed",
        "2026-03-01 23:00:00.5+01 x",
        "Sun Mar 01 2026 23:00:00.5 GMT+0100 (CET)",
        "1772402400.5",
        "1772402400500",
        "1772402400500000000"
      })
  void eachSpellingIsTheSameMoment(String text) {
    assertThat(Timestamps.in(text)).isEqualTo(Instant.parse("2026-03-01T22:00:00.5Z"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sun Mar  1 22:00:00 2020",
        "[Sun Mar 01 22:00:00.0 2020] x",
        "Sun Mar 1 22:00:00 UTC 2020 x"
      })
  void theYearMayFollowTheTime(String text) {
    assertThat(Timestamps.in(text)).isEqualTo(Instant.parse("2020-03-01T22:00:00Z"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"WARN 5000 ms", "INFO 2048 tokens", "4711 started"})
  void aNumberAfterTheTimeIsNoYear(String rest) {
    assertThat(Timestamps.in("Sun Mar 1 22:00:00 " + rest))
        .isEqualTo(Timestamps.in("Sun Mar 1 22:00:00 x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"22:00:00 x", "01/02/2026 22:00:00", "22:00:00-01:05:00 x"})
  void aTimeWithNoSureDateHasNone(String text) {
    assertThat(Timestamps.in(text)).isEqualTo(Instant.parse("1970-01-01T22:00:00Z"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "429", "2026-02-30 10:00:00", "99:00:00"})
  void anythingElseIsNoTime(String text) {
    assertThat(Timestamps.in(text)).isNull();
  }
}
