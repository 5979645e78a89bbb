package dev.faultline.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file or standard input. Whatever goes wrong with it becomes one line that names it. */
public final class InputSource {
  private static final int HEAD_BYTES = 1 << 18;

  private final String name;
  private final @Nullable InputStream standardInput;
  private final Consumer<String> warnings;
  private @Nullable Charset charset;
  private @Nullable InputStream peeked;
  private long bytesRead;

  private InputSource(String name, @Nullable InputStream standardInput, Consumer<String> warnings) {
    this.name = name;
    this.standardInput = standardInput;
    this.warnings = warnings;
  }

  static InputSource file(String name, Consumer<String> warnings) {
    return new InputSource(name, null, warnings);
  }

  static InputSource standardInput(InputStream in, Consumer<String> warnings) {
    return new InputSource("standard input", in, warnings);
  }

  /** Returns a text that was given as an argument. */
  public static InputSource of(String name, String text) {
    return new InputSource(name, new ByteArrayInputStream(text.getBytes(UTF_8)), warning -> {});
  }

  /** States the code page, which is otherwise guessed where the text is not Unicode. */
  public InputSource in(@Nullable Charset codePage) {
    charset = codePage;
    return this;
  }

  /** Returns the start of the text, which will be read again. It waits for that much to arrive. */
  public String head() {
    byte[] head;
    try {
      InputStream in = open();
      head = in.readNBytes(HEAD_BYTES);
      // A terminal that is asked again after its Ctrl-D waits for another.
      InputStream rest = head.length < HEAD_BYTES ? closed(in) : in;
      peeked = new SequenceInputStream(new ByteArrayInputStream(head), rest);
    } catch (IOException e) {
      throw failure(e);
    }
    return FileEncoding.text(head, charset, HEAD_BYTES, (line, guess) -> {})
        .replaceAll("^[\\uFEFF\\x00]+", "");
  }

  /**
   * Returns a response or an error that was saved in a legacy code page as UTF-8, and anything else
   * as it is.
   */
  public byte[] asUtf8(byte[] saved, int maxChars) {
    List<Charset> guessed = new ArrayList<>();
    String text = FileEncoding.text(saved, charset, maxChars, (line, guess) -> guessed.add(guess));
    boolean binary = text.chars().anyMatch(c -> c < '\t' || (c > '\r' && c < '\033'));
    if (binary || (guessed.isEmpty() && charset == null) || text.length() >= maxChars) {
      return saved;
    }
    return FileEncoding.text(saved, charset, maxChars, this::warnOfGuess).getBytes(UTF_8);
  }

  public String name() {
    return name;
  }

  /** Returns the size on disk, or 0 where it is not known, as for a pipe. */
  public long size() {
    try {
      return standardInput == null ? Files.size(path()) : 0;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns how much has been read, before any decompression. */
  public long bytesRead() {
    return bytesRead;
  }

  /** Returns all the bytes as they are, and fails where there are more than {@code maxBytes}. */
  public byte[] bytes(int maxBytes) {
    try (InputStream in = open()) {
      byte[] bytes = in.readNBytes(maxBytes);
      if (in.read() >= 0) {
        throw new CommandFailure(name + " is over the limit of " + maxBytes + " bytes");
      }
      return bytes;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns the lines that are not blank, and fails where they are over {@code maxChars}. */
  public String text(int maxChars) {
    StringBuilder text = new StringBuilder();
    try (Lines lines = lines(maxChars)) {
      for (List<Line> batch = lines.nextBatch(); !batch.isEmpty(); batch = lines.nextBatch()) {
        batch.forEach(line -> text.append(line.text()).append('\n'));
        if (text.length() > maxChars) {
          throw new CommandFailure(name + " is over the limit of " + maxChars + " characters");
        }
      }
    }
    return text.toString();
  }

  /** Opens the text. Of a line longer than {@code maxChars} only the start is kept. */
  public Lines lines(int maxChars) {
    return new Lines(this, reader(), maxChars);
  }

  /** Opens the text as JSON objects. Of a string longer than {@code maxChars} the start is kept. */
  public JsonObjects objects(int maxChars) {
    return new JsonObjects(this, reader(), maxChars);
  }

  private Reader reader() {
    try {
      return FileEncoding.reader(open(), charset, this::warnOfGuess);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void warnOfGuess(long line, Charset guess) {
    String cause =
        guess.equals(UTF_8)
            ? "some bytes are damaged, and were replaced"
            : "the text is not UTF-8, and was read as " + guess + " (--encoding names another)";
    warnings.accept(name + ":" + line + ": " + cause);
  }

  CommandFailure failure(IOException e) {
    return new CommandFailure("cannot read " + name + ": " + FileProblems.reason(e), e);
  }

  private Path path() throws IOException {
    try {
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        throw new IOException("it is a directory");
      }
      return path;
    } catch (InvalidPathException e) {
      throw new IOException("the name is not valid in this locale; try LC_ALL=C.UTF-8", e);
    }
  }

  private static InputStream closed(InputStream in) throws IOException {
    in.close();
    return InputStream.nullInputStream();
  }

  private InputStream open() throws IOException {
    if (peeked != null) {
      return peeked;
    }
    return new Counted(standardInput != null ? standardInput : Files.newInputStream(path()));
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      bytesRead += next < 0 ? 0 : 1;
      return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      bytesRead += Math.max(count, 0);
      return count;
    }

    @Override
    public int available() {
      try {
        return in.available();
      } catch (IOException namedPipeCannotSeek) {
        return 0;
      }
    }
  }
}
