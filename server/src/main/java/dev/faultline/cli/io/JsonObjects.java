package dev.faultline.cli.io;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits a stream of any size into its JSON objects: the rows of a file, or the items of an array.
 * One that is broken costs only itself.
 */
public final class JsonObjects implements AutoCloseable {
  /** Ends a string that was too long to keep. */
  public static final String CUT = "\uFFFF";

  private static final int MAX_NAME_CHARS = 64;
  private static final String BETWEEN_OBJECTS = " \t\r\n[]\uFEFF\032\0";

  private final InputSource source;
  private final Reader reader;
  private final int maxChars;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int filled;
  private long lineBreaks;
  private int previous = '\n';
  // The array that was entered, and those open inside it.
  private int openArrays;
  private long broken;

  JsonObjects(InputSource source, Reader reader, int maxChars) {
    this.source = source;
    this.reader = reader;
    this.maxChars = maxChars;
  }

  /** Moves into the first array that has one of these names, and returns whether there is one. */
  public boolean enter(Set<String> names) {
    StringBuilder name = new StringBuilder();
    boolean inString = false;
    for (int c = take(); c >= 0; c = take()) {
      if (c == '"') {
        inString = !inString;
        name.setLength(inString ? 0 : name.length());
      } else if (inString && c == '\\') {
        take();
      } else if (inString && name.length() < MAX_NAME_CHARS) {
        name.append((char) c);
      } else if (!inString && c == '[' && names.contains(name.toString())) {
        openArrays = 1;
        return true;
      }
    }
    return false;
  }

  /** Returns the next object, pruned if it is very large, or null at the end. */
  public @Nullable JsonObject next() {
    while (skipToObject()) {
      ObjectText text = new ObjectText();
      try {
        return new JsonPruner(new JsonReader(text), maxChars).read().getAsJsonObject();
      } catch (IOException | JsonParseException notJson) {
        text.skipRest();
        broken++;
      }
    }
    return null;
  }

  /** Returns how many objects were not JSON, and how many items or lines were no object. */
  public long broken() {
    return broken;
  }

  /** Returns how many lines have been read. */
  public long lines() {
    return lineBreaks + (previous == '\n' ? 0 : 1);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  private boolean skipToObject() {
    boolean afterComma = false;
    while (peek() >= 0 && peek() != '{') {
      int c = take();
      if (openArrays > 0 && c == '[') {
        openArrays++;
      } else if (openArrays > 0 && c == ']' && --openArrays == 0) {
        skipTo(-1);
      } else if (c == ',') {
        afterComma = true;
      } else if ("`#/".indexOf(c) >= 0) {
        skipText(); // A fence or a comment is no row.
      } else if (BETWEEN_OBJECTS.indexOf(c) < 0) {
        broken++;
        boolean item = (afterComma || openArrays > 0) && skipScalar(c == '"');
        if (!item) {
          skipText();
        }
      }
    }
    if (peek() < 0 && openArrays > 0) {
      throw source.failure(new IOException("the JSON stops before its end"));
    }
    return peek() >= 0;
  }

  /** Skips the rest of a word or a string, and returns whether it ends as an array's item does. */
  private boolean skipScalar(boolean isString) {
    String stops = isString ? "\"\n" : ",[]{ \t\r\n";
    while (peek() >= 0 && stops.indexOf(peek()) < 0) {
      if (take() == '\\' && isString && peek() != '\n') {
        take();
      }
    }
    if (isString && peek() == '"') {
      take();
    }
    while (peek() == ' ' || peek() == '\t' || peek() == '\r') {
      take();
    }
    return peek() == ',' || peek() == ']' || peek() == '\n';
  }

  /** Skips to the next object of an entered array, or elsewhere to the end of the line. */
  private void skipText() {
    skipTo(openArrays > 0 ? '{' : '\n');
  }

  private void skipTo(int stop) {
    while (peek() >= 0 && peek() != stop) {
      take();
    }
  }

  private int peek() {
    try {
      if (position == filled) {
        filled = reader.read(buffer);
        position = 0;
      }
    } catch (IOException e) {
      throw source.failure(e);
    }
    return filled < 0 ? -1 : buffer[position];
  }

  private int take() {
    int c = peek();
    if (c >= 0) {
      position++;
      lineBreaks += c == '\n' ? 1 : 0;
      previous = c;
    }
    return c;
  }

  /** The text of one object, with its long strings cut. */
  private final class ObjectText extends Reader {
    private int depth;
    private boolean inString;
    private long stringChars;
    private int escapeChars;
    private boolean cutting;
    private boolean ended;

    @Override
    public int read(char[] into, int offset, int length) {
      int count = 0;
      while (count < length && !ended) {
        int c = nextChar();
        if (c >= 0) {
          into[offset + count++] = (char) c;
        }
      }
      return count == 0 && ended ? -1 : count;
    }

    void skipRest() {
      while (!ended) {
        nextChar();
      }
    }

    /** Returns -1 where there is nothing to pass on. */
    private int nextChar() {
      // A row that was cut short must not swallow the next one.
      boolean nextRow = depth > 0 && previous == '\n' && peek() == '{' && openArrays == 0;
      int c = nextRow ? -1 : take();
      if (c < 0) {
        ended = true;
      } else if (inString) {
        return inString(c);
      } else if (c == '"') {
        inString = true;
        stringChars = 0;
      } else if (c == '{' || c == '}') {
        depth += c == '{' ? 1 : -1;
        ended = depth == 0;
      }
      return c;
    }

    private int inString(int c) {
      if (escapeChars > 0) {
        escapeChars = c == 'u' ? 4 : escapeChars - 1;
        return cutting ? -1 : c;
      }
      if (c == '"') {
        inString = false;
        cutting = false;
        return c;
      }
      escapeChars = c == '\\' ? 1 : 0;
      cutting = ++stringChars > maxChars;
      return !cutting ? c : stringChars == maxChars + 1L ? CUT.charAt(0) : -1;
    }

    @Override
    public void close() {}
  }
}
