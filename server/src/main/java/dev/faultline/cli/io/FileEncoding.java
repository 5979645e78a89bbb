package dev.faultline.cli.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Tells gzip, UTF-8, UTF-16 and UTF-32 apart by the first bytes. */
final class FileEncoding {
  private static final int HEAD_BYTES = 4;
  private static final Map<String, String> OTHER_ARCHIVES =
      Map.of("504b0304", "zip", "28b52ffd", "zstd", "fd377a58", "xz", "425a683[1-9]", "bzip2");

  private FileEncoding() {}

  /**
   * A byte-order mark stays in the text. It outranks the {@code stated} charset, and with neither a
   * code page is guessed.
   */
  static Reader reader(InputStream raw, @Nullable Charset stated, GuessingReader.Guesses guesses)
      throws IOException {
    Peeked in = peek(raw);
    if (in.head().startsWith("1f8b")) {
      in = peek(new GZIPInputStream(new MoreMayCome(in.whole()), 1 << 16));
    }
    for (Map.Entry<String, String> archive : OTHER_ARCHIVES.entrySet()) {
      if (in.head().matches(archive.getKey())) {
        raw.close();
        throw new IOException(
            "it is compressed with " + archive.getValue() + "; unpack it, or use gzip");
      }
    }
    Charset charset = charset(in.head());
    if (!charset.equals(StandardCharsets.UTF_8)) {
      return new InputStreamReader(in.whole(), charset);
    }
    return stated == null || in.head().startsWith("efbbbf")
        ? new GuessingReader(in.whole(), guesses)
        : new InputStreamReader(in.whole(), stated);
  }

  /** Returns as much text as there is in bytes that may stop anywhere. */
  static String text(
      byte[] bytes, @Nullable Charset charset, int maxChars, GuessingReader.Guesses guesses) {
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[1 << 11];
    try (Reader reader = reader(new ByteArrayInputStream(bytes), charset, guesses)) {
      for (int n = 0; n >= 0 && text.length() < maxChars; n = reader.read(chunk)) {
        text.append(chunk, 0, n);
      }
    } catch (IOException cutOrDamaged) {
      // Whoever reads the whole file reports it.
    }
    return text.toString();
  }

  /** A stream's first bytes in hex, and the stream from its start. */
  private record Peeked(String head, InputStream whole) {}

  /** Stops at a line's end, where the writer may be waiting for an answer. */
  private static Peeked peek(InputStream in) throws IOException {
    byte[] head = new byte[HEAD_BYTES];
    int length = 0;
    while (length < HEAD_BYTES && (length < 2 || head[length - 1] != '\n')) {
      if (in.read(head, length, 1) < 0) {
        break;
      }
      length++;
    }
    // A PushbackInputStream would wait for more bytes before it gave these back.
    return new Peeked(
        HexFormat.of().formatHex(head, 0, length),
        new SequenceInputStream(new ByteArrayInputStream(head, 0, length), in));
  }

  // With no mark, the zeros of a first character in ASCII give the width and the order away.
  private static Charset charset(String head) {
    if (head.equals("00000000")) {
      return StandardCharsets.UTF_8; // A log that was truncated under its writer starts so.
    }
    if (head.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("0000", 4)) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("feff") || head.startsWith("00")) {
      return StandardCharsets.UTF_16BE;
    }
    return head.startsWith("fffe") || head.startsWith("00", 2)
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  /** Java looks for a further gzip member only if bytes are available, which loses it on a pipe. */
  private static final class MoreMayCome extends FilterInputStream {
    MoreMayCome(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
