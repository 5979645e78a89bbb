package dev.faultline.redact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class TriggersTest {
  @Test
  void everyPrefixIsFoundWithinItself() {
    assertThat(KeyFormats.prefixes())
        .isNotEmpty()
        .allSatisfy(
            prefix ->
                assertThat(Triggers.next("a " + prefix + "0000", 0))
                    .isBetween(2, 1 + prefix.length()));
  }

  @Test
  void everyNameIsFoundInAnyCaseWhateverEndsIt() {
    for (String name : NamedSecrets.names()) {
      for (String spelling : new String[] {name, name.toUpperCase(Locale.ROOT)}) {
        for (char sign : "=: \"%：".toCharArray()) {
          assertThat(Triggers.next("a " + spelling + sign + "0000", 0))
              .as(spelling + sign)
              .isBetween(2, 2 + name.length());
        }
      }
    }
  }

  @Test
  void wordsThatOnlyBeginLikeANameArePassedOver() {
    String text = "Authentication took 3 seconds; 5 tokens and 2 keys left.";

    assertThat(Triggers.next(text, 0)).isEqualTo(text.length());
  }
}
