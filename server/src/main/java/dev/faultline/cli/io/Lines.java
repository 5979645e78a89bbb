package dev.faultline.cli.io;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text at LF, CRLF or CR in bounded memory, and passes over blank lines. */
public final class Lines implements AutoCloseable {
  private static final int BUFFER_CHARS = 1 << 16;
  private static final int CHUNK_CHARS = 1 << 11;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final InputSource source;
  private final Reader reader;
  private final int maxChars;
  private final char[] buffer = new char[BUFFER_CHARS];

  // Pieces, since a StringBuilder needs three times a long line's size while it grows.
  private final List<String> pieces = new ArrayList<>();
  private long length;
  private long count;
  private char previous;
  private boolean ended;
  private @Nullable IOException failure;

  Lines(InputSource source, Reader reader, int maxChars) {
    this.source = source;
    this.reader = reader;
    this.maxChars = maxChars;
  }

  /**
   * Waits for one line, and returns it with those that have arrived behind it. So a caller that
   * answers each batch before it asks for the next never keeps the writer of a pipe waiting.
   *
   * @return an empty list at the end
   */
  public List<Line> nextBatch() {
    List<Line> batch = new ArrayList<>();
    while (batch.isEmpty() && !ended) {
      split(fill(), batch);
      if (ended && failure == null && length > 0) {
        endLine(batch);
      }
    }
    if (batch.isEmpty() && failure != null) {
      throw source.failure(failure);
    }
    return batch;
  }

  /** Returns how many lines have been read, blank ones included. */
  public long count() {
    return count;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  /** Reads in small steps, so that the text before the damage in a gzip file is not lost. */
  private int fill() {
    int filled = 0;
    try {
      do {
        int read = reader.read(buffer, filled, CHUNK_CHARS);
        ended = read < 0;
        filled += Math.max(read, 0);
      } while (!ended && filled + CHUNK_CHARS <= BUFFER_CHARS && reader.ready());
    } catch (IOException e) {
      failure = e;
      ended = true;
    }
    return filled;
  }

  private void split(int filled, List<Line> batch) {
    int start = 0;
    for (int i = 0; i < filled; i++) {
      char c = buffer[i];
      if (c == '\n' || c == '\r') {
        if (c == '\r' || previous != '\r') {
          keep(start, i);
          endLine(batch);
        }
        start = i + 1;
      } else if (i == start && length == 0 && isPadding(c)) {
        start++;
      }
      previous = c;
    }
    keep(start, filled);
  }

  // Files that were joined with cat have their marks on later lines too.
  private static boolean isPadding(char c) {
    return c == BYTE_ORDER_MARK || c == DOS_END_OF_FILE || c == 0;
  }

  private void keep(int start, int end) {
    int room = (int) Math.min(end - start, Math.max(0, maxChars - length));
    if (room > 0) {
      pieces.add(new String(buffer, start, room));
    }
    length += end - start;
  }

  private void endLine(List<Line> batch) {
    count++;
    String text = pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
    if (length > maxChars || !text.isBlank()) {
      batch.add(new Line(count, text, length > maxChars));
    }
    pieces.clear();
    length = 0;
  }
}
