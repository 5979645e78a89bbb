package dev.faultline.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aLegacyCodePageIsReadWithOneWarningThatNamesIt() {
    byte[] bytes = "plain\ncafé\ncafé\n".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(read(new ByteArrayInputStream(bytes), 100).get(1).text()).isEqualTo("café");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("standard input:2: ")
        .contains("windows-1252", "--encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Превышен лимит запросов",
    "GB18030, 请求过于频繁，请稍后再试",
    "windows-1252, Größe überschritten"
  })
  void aLegacyLineIsReadAmongUtf8OnesWhereverABufferEnds(String charset, String words)
      throws IOException {
    var bytes = new ByteArrayOutputStream();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      lines.add("x".repeat(i % 7) + words);
      bytes.write((lines.get(i) + "\n").getBytes(i % 3 == 0 ? UTF_8 : Charset.forName(charset)));
    }
    assertThat(read(new ByteArrayInputStream(bytes.toByteArray()), 100))
        .extracting(Line::text)
        .isEqualTo(lines);
    assertThat(warnings).singleElement().asString().contains(":2: ", charset);
  }

  @Test
  void oneDamagedByteCostsOnlyItself() {
    byte[] bytes = "x 余额不足请充值".getBytes(UTF_8);
    bytes[0] = (byte) 0xff;
    assertThat(read(new ByteArrayInputStream(bytes), 100).get(0).text())
        .isEqualTo("\uFFFD 余额不足请充值");
    assertThat(warnings).singleElement().asString().contains("damaged");
  }

  @Test
  void validTextGetsNoWarning() {
    String text = "\uFFFD \uD83D\uDC00";
    assertThat(read(stream(text), 100)).containsExactly(new Line(1, text, false));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsDetectedWithOrWithoutItsMark(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + "a 余额 😀\r\n\nb\rc").getBytes(Charset.forName(charset));
      assertThat(read(new ByteArrayInputStream(bytes), 100))
          .containsExactly(
              new Line(1, "a 余额 😀", false), new Line(3, "b", false), new Line(4, "c", false));
    }
  }

  @Test
  void aLineAtTheLimitIsWholeAndOneOverItIsCut() {
    String limit = "x".repeat(200_000);
    assertThat(read(stream(limit + "\n" + limit + "y\nz"), limit.length()))
        .containsExactly(
            new Line(1, limit, false), new Line(2, limit, true), new Line(3, "z", false));
  }

  @Test
  void aCrlfThatArrivesInTwoPartsIsOneEnding() {
    assertThat(read(new SequenceInputStream(stream("first\r"), stream("\nb")), 100))
        .extracting(Line::number)
        .containsExactly(1L, 2L);
  }

  @Test
  void gzipFilesJoinedOnAPipeAreAllRead() throws IOException {
    assertThat(read(new SequenceInputStream(gzip("a\n"), gzip("\uFEFFb\n")), 100))
        .extracting(Line::text)
        .containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource({
    "504b0304, zip",
    "425a6831, bzip2",
    "425a6839, bzip2",
    "28b52ffd, zstd",
    "fd377a58, xz"
  })
  void anotherCompressionIsNamedAndNotReadAsText(String head, String name) {
    assertThatThrownBy(() -> read(new ByteArrayInputStream(HexFormat.of().parseHex(head)), 100))
        .hasMessageContaining("with " + name + "; unpack");
  }

  private List<Line> read(InputStream in, int maxChars) {
    List<Line> all = new ArrayList<>();
    try (Lines lines = InputSource.standardInput(in, warnings::add).lines(maxChars)) {
      for (List<Line> batch = lines.nextBatch(); !batch.isEmpty(); batch = lines.nextBatch()) {
        all.addAll(batch);
      }
    }
    return all;
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static InputStream gzip(String text) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(packed)) {
      gzip.write(text.getBytes(UTF_8));
    }
    return new ByteArrayInputStream(packed.toByteArray());
  }
}
