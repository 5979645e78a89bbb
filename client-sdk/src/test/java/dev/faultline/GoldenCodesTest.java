package dev.faultline;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.DescriptorProtos.EnumValueDescriptorProto;
import com.google.rpc.Code;
import dev.faultline.v1.CodeTraits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Pins what the contract promises, and keeps what is derived from it up to date. */
class GoldenCodesTest {
  private static final Path TABLE = Path.of("../docs/codes.md");

  @Test
  void noCodeChangesItsNumberWireStringOrKind() throws IOException {
    List<String> actual =
        Arrays.stream(ErrorCode.values())
            .map(c -> c.toProto().getNumber() + "\t" + c + "\t" + c.asWire() + "\t" + c.kind())
            .toList();

    assertThat(actual)
        .as("a new code is a new line of codes.golden.tsv; no line ever changes")
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/resources/codes.golden.tsv")));
  }

  @Test
  void theJavaEnumsHaveEveryValueOfTheContract() {
    assertThat(ErrorCode.values())
        .hasSize(dev.faultline.v1.ErrorCode.getDescriptor().getValues().size() - 1);
    assertThat(ErrorKind.values())
        .hasSize(dev.faultline.v1.ErrorKind.getDescriptor().getValues().size() - 1);
    assertThat(Action.values())
        .hasSize(dev.faultline.v1.Action.getDescriptor().getValues().size() - 1);
    assertThat(Scope.values())
        .hasSize(dev.faultline.v1.Scope.getDescriptor().getValues().size() - 1);
    assertThat(RemedyKind.values())
        .hasSize(dev.faultline.v1.RemedyKind.getDescriptor().getValues().size() - 1);
  }

  @Test
  void theOfflineCopyOfGoogleRpcCodeAgreesWithTheRealOne() throws IOException {
    List<String> declared =
        Pattern.compile("([A-Z_]+) = (\\d+);")
            .matcher(Files.readString(Path.of("../proto/imports/google/rpc/code.proto")))
            .results()
            .map(value -> value.group(1) + value.group(2))
            .toList();

    assertThat(declared)
        .containsExactlyInAnyOrderElementsOf(
            Code.getDescriptor().toProto().getValueList().stream()
                .map(GoldenCodesTest::nameAndNumber)
                .toList());
  }

  @Test
  void theTableInTheDocsIsCurrent() throws IOException {
    if (Boolean.getBoolean("faultline.writeDocs")) {
      Files.writeString(TABLE, table());
    }

    assertThat(Files.readString(TABLE)).as("run `make docs`").isEqualToNormalizingNewlines(table());
  }

  private static String nameAndNumber(EnumValueDescriptorProto value) {
    return value.getName() + value.getNumber();
  }

  private static String table() {
    return """
        # Error codes

        `make docs` generates this page from [codes.proto](../proto/faultline/v1/codes.proto).
        A code's wire string is `LLM-E-` and its name in upper kebab case. A code is retryable by default
        where it has a backoff. The scope is a default too, which a rule can override.

        | No. | Code | Meaning | Kind | Backoff | Action | Scope | gRPC code |
        |---|---|---|---|---|---|---|---|
        """
        + Arrays.stream(ErrorCode.values())
            .map(GoldenCodesTest::traitsRow)
            .collect(Collectors.joining())
        + """

        ## Dialects

        A dialect is another library's error words. A plain word goes both ways. A word marked `~` is the nearest one, for encoding only.

        | Code | akribes | allm | axon |
        |---|---|---|---|
        """
        + Arrays.stream(ErrorCode.values())
            .map(GoldenCodesTest::dialectRow)
            .collect(Collectors.joining());
  }

  private static String traitsRow(ErrorCode code) {
    CodeTraits traits = code.info().getTraits();
    String backoff = code.baseBackoff().map(wait -> wait.toMillis() + " ms").orElse("");
    return "| %d | `%s` | %s | %s | %s | %s | %s | %s |\n"
        .formatted(
            code.toProto().getNumber(),
            code,
            traits.getMeaning(),
            code.kind(),
            backoff,
            code.action(),
            code.scope(),
            traits.getGrpcCode());
  }

  private static String dialectRow(ErrorCode code) {
    CodeTraits traits = code.info().getTraits();
    return List.of(traits.getAkribes(), traits.getAllm(), traits.getAxon()).stream()
        .map(
            word ->
                (word.getNearest() ? "~" : "")
                    + (word.getWord().isEmpty() ? "" : "`" + word.getWord() + "`"))
        .collect(Collectors.joining(" | ", "| `" + code + "` | ", " |\n"));
  }
}
