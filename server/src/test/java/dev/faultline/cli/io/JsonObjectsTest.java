package dev.faultline.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonObjectsTest {
  private static final String FIRST = "{\"n\":1}";
  private static final String SECOND = "{\"n\":2}";

  @ParameterizedTest
  @ValueSource(strings = {"null", "-1.5", "\"\"", "\"a, \\\"{b]\\\\\"", "[true]"})
  void anItemThatIsNoObjectCostsOnlyItself(String item) {
    for (String comma : List.of(",", ", ", ",\n")) {
      try (JsonObjects objects = open("[" + String.join(comma, FIRST, item, SECOND) + "]")) {
        assertThat(numbers(objects)).containsExactly(1, 2);
        assertThat(objects.broken()).isOne();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "\"]\"", "[7]"})
  void anEnteredArrayEndsAtItsOwnBracket(String item) {
    String items = String.join(",", item, FIRST, item, SECOND, item);
    try (JsonObjects objects = open("{\"entries\":[" + items + "],\"pages\":[{\"n\":3}]}")) {
      assertThat(objects.enter(Set.of("entries"))).isTrue();

      assertThat(numbers(objects)).containsExactly(1, 2);
      assertThat(objects.broken()).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n... [snip] ...\n", "\"h\":[],\"z\":1},", "\u001b[0m\n"})
  void aBracketInStrayTextDoesNotEndAnEnteredArray(String stray) {
    try (JsonObjects objects = open("{\"entries\":[" + FIRST + "," + stray + SECOND + "]}")) {
      objects.enter(Set.of("entries"));

      assertThat(numbers(objects)).containsExactly(1, 2);
      assertThat(objects.broken()).isOne();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "warn: slow, {see} above",
        "warn sent {\"n\":9}",
        ",\"k\":\"v\",\"j\":{\"n\":9}}",
        "\"cut\\"
      })
  void aLineOfTextBetweenRowsIsOneBrokenRowAndACommentIsNone(String line) {
    for (String rowEnd : List.of("\n", ",\n", ",\r\n")) {
      try (JsonObjects objects = open(FIRST + rowEnd + "# a, b\n" + line + "\n" + SECOND)) {
        assertThat(numbers(objects)).containsExactly(1, 2);
        assertThat(objects.broken()).isOne();
      }
    }
  }

  private static JsonObjects open(String text) {
    return InputSource.of("rows", text).objects(100);
  }

  private static List<Integer> numbers(JsonObjects objects) {
    return Stream.generate(objects::next)
        .limit(10)
        .takeWhile(Objects::nonNull)
        .map(object -> object.get("n").getAsInt())
        .toList();
  }
}
