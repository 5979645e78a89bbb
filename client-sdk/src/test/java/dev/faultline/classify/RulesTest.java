package dev.faultline.classify;

import static dev.faultline.classify.Samples.http;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.faultline.internal.rules.BuiltIn;
import dev.faultline.internal.rules.Rule;
import dev.faultline.v1.ClassifyRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  private static final String HEAD = "rules:\n  - id: mine\n    code: PROVIDER_OVERLOADED\n";

  @Test
  void everyBuiltInRuleHasExamplesAndTheyPass() {
    assertThat(BuiltIn.files().rules())
        .isNotEmpty()
        .filteredOn(rule -> !rule.isTabled() && rule.examples().isEmpty())
        .extracting(Rule::id)
        .as("rules with no example")
        .isEmpty();
    assertThat(Rules.builtIn().check()).isEmpty();
  }

  @Test
  void noBuiltInRemedyIsForACodeThatClearsByItself() {
    assertThat(BuiltIn.remedies())
        .isNotEmpty()
        .allMatch(remedy -> remedy.codes().stream().noneMatch(code -> code.isRetryable()));
  }

  @Test
  void everyBuiltInFileIsInTheIndex() throws IOException {
    Path folder = Path.of("src/main/resources/dev/faultline/rules");
    try (Stream<Path> files = Files.walk(folder, 2)) {
      for (Path file : files.filter(path -> folder.relativize(path).getNameCount() == 2).toList()) {
        if (!file.endsWith("index.yaml")) {
          assertThat(file.resolveSibling("index.yaml"))
              .content()
              .contains("- " + file.getFileName());
        }
      }
    }
  }

  @Test
  void aUsersRuleOutranksEveryBuiltInOne() {
    String yaml = HEAD + "    priority: 0\n    providers: Acme AI\n    codes: insufficient_quota\n";
    ClassifyRequest.Builder report = http(429, "{'error':{'code':'InsufficientQuota'}}");

    assertThat(ruleFor(yaml, report.setProvider("acme-ai"))).isEqualTo("mine");
    assertThat(ruleFor(yaml, report.setProvider("openai"))).isEqualTo("quota.code");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          gpu pool drained         ; The GPU pools have been DRAINED ; true
          gpu pool drained         ; gpu_pool_drained                ; true
          gpu pool drained         ; GpuPoolDrainedError             ; true
          gpu pool drained         ; the gpu pool. Drained           ; false
          pool                     ; whirlpool                       ; false
          pool                     ; see https://h.example/pool      ; false
          pool ..1 drained|dry     ; pool eu-west-1/b is dry         ; true
          pool ..1 drained|dry     ; pool x y dry                    ; false
          pool ..1 drained|dry     ; dry pool                        ; false
          pool ~1 drained|dry      ; dry pool                        ; true
          dry & pool               ; pool x. Then y and z are dry    ; true
          (gpu|tpu) [spot] pool    ; tpu pool                        ; true
          (gpu|tpu) pool|gpu rack  ; tpu rack                        ; false
          (gpu|tpu) pool|gpu rack  ; gpu rack                        ; true
          gpu x & tpu y            ; gpu y, tpu x                    ; false
          ab & cd & ef & gh & ij   ; ij gh ef cd ab                  ; true
          ab & cd & ef & gh & ij   ; ij ef cd ab                     ; false
          misconfiguration         ; two Misconfigurations           ; true
          not start                ; it couldn't start               ; true
          only <_> slots           ; only 1,200 slots                ; true
          算力 ~2 紧张              ; 算力资源紧张                      ; true
          """)
  void patternsMatchWordsNotCharacters(String pattern, String text, boolean matches) {
    assertThat(
            ruleFor(HEAD + "    wording: \"" + pattern + "\"\n", Reports.text(text)).equals("mine"))
        .isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          wording: "(a+)+$"      ; 4 ; not a regular expression
          wording: "x (y|z"      ; 4 ; never closed
          wording: x ~ y         ; 4 ; need a distance
          wording: $nope         ; 4 ; no group of words is named $nope
          wording: the           ; 4 ; no word at all
          wordings: x            ; 4 ; unknown field "wordings"
          status: 42             ; 4 ; from 100 to 599
          priority: 3            ; 2 ; would match every failure
          id: again              ; 4 ; given twice
          wording: [x            ; 5 ; not YAML
          """)
  void aMistakeHasItsFileLineAndCause(String field, int line, String cause) {
    assertThatExceptionOfType(RulesException.class)
        .isThrownBy(() -> Rules.parse("my.yaml", HEAD + "    " + field + "\n"))
        .withMessageStartingWith("my.yaml:" + line + ": ")
        .withMessageContaining(cause);
  }

  @Test
  void aFailingExampleNamesTheRuleThatWon() {
    Rules rules =
        Rules.parse(
            "my.yaml",
            HEAD + "    wording: melted\n    examples:\n      - it melted\n      - HTTP 401\n");

    assertThat(rules.check())
        .singleElement()
        .hasToString("my.yaml:7: an example of mine gets PROVIDER_AUTH from status.auth");
  }

  @Test
  void aDirectoryIsItsVisibleYamlFilesInAnyEncoding(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.YML"),
        (HEAD + "    wording: 融化\n").replace("\n", "\r\n"),
        StandardCharsets.UTF_16);
    Files.writeString(folder.resolve(".a.yaml"), "[");
    Files.writeString(folder.resolve("notes.txt"), "[");

    assertThat(Rules.load(List.of(folder, folder.resolve("a.YML"))).size()).isEqualTo(1);
    assertThatExceptionOfType(RulesException.class)
        .isThrownBy(() -> Rules.load(List.of(folder.resolve("gone.yaml"))))
        .withMessageEndingWith("gone.yaml: no such file or directory");
  }

  /** The file uses every field of version 1 of the format. It is never edited. */
  @Test
  void aRuleFileOfTheFirstReleaseStillWorks() {
    Rules rules = Rules.load(List.of(Path.of("src/test/resources/stored/0.1.0-rules.yaml")));

    assertThat(rules.exampleCount()).isEqualTo(5);
    assertThat(rules.check()).isEmpty();
  }

  private static String ruleFor(String yaml, ClassifyRequest.Builder report) {
    return LocalClassifier.builder()
        .rules(Rules.parse("my.yaml", yaml))
        .build()
        .classify(report.build())
        .getExplanation()
        .getRuleId();
  }
}
