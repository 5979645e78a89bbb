package dev.faultline.internal.read;

import dev.faultline.internal.text.Chars;

/** Takes out of a text what says nothing of the cause: colours, stack frames and sheer length. */
public final class Prose {
  private static final char ESCAPE = 0x1b;
  private static final int LONGEST_SECRET = 512;

  private Prose() {}

  /** Removes ANSI escape sequences. */
  public static String withoutColours(String text) {
    int escape = text.indexOf(ESCAPE);
    if (escape < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int from = 0;
    for (; escape >= 0; escape = text.indexOf(ESCAPE, from)) {
      out.append(text, from, escape);
      from = escape + 1;
      if (text.startsWith("[", from)) {
        do {
          from++;
        } while (from < text.length() && text.charAt(from) >= '0' && text.charAt(from) <= '?');
        from = Math.min(text.length(), from + 1);
      }
    }
    return out.append(text, from, text.length()).toString();
  }

  /** Keeps both ends of a long text. It cuts between words where it can, so as to split no key. */
  static String clip(String text, int max) {
    return clip(text, text, max);
  }

  /** Cuts a copy at the places where the text itself would be cut. */
  static String clip(String copy, String text, int max) {
    if (text.length() <= max) {
      return copy;
    }
    int head = max / 2 - 2;
    int tail = text.length() - head;
    int space = text.lastIndexOf(' ', head);
    head = space >= Math.max(1, head - LONGEST_SECRET) ? space : head;
    space = text.indexOf(' ', tail);
    tail = space >= 0 && space < tail + LONGEST_SECRET ? space : tail;
    return copy.substring(0, head) + " … " + copy.substring(tail);
  }

  /** Whether there is a letter or a digit, and more than the framing of server-sent events. */
  static boolean saysSomething(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Chars.isAlphanumericInAnyScript(text.charAt(i))) {
        return !text.startsWith("data:", i) || text.length() > i + "data: ".length();
      }
    }
    return false;
  }

  /** Removes the frames of JVM, .NET, Node, Python, Ruby, Go and Rust stack traces. */
  static String withoutFrames(String text) {
    int lineEnd = text.indexOf('\n');
    if (lineEnd < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int sourceIndent = Integer.MAX_VALUE;
    for (int start = 0; start < text.length(); start = lineEnd + 1) {
      lineEnd = text.indexOf('\n', start);
      lineEnd = lineEnd < 0 ? text.length() : lineEnd;
      int first = start;
      while (first < lineEnd && (text.charAt(first) <= ' ' || text.charAt(first) == '|')) {
        first++;
      }
      // Python shows source code under each frame, indented further.
      if (first == lineEnd || first - start > sourceIndent) {
        continue;
      }
      boolean python = text.startsWith("File ", first) || text.startsWith("Cell In", first);
      sourceIndent = python ? first - start : Integer.MAX_VALUE;
      String line = text.substring(first, lineEnd).stripTrailing();
      if (!python && !isFrame(line)) {
        out.append(line).append('\n');
      }
    }
    return out.toString();
  }

  private static boolean isFrame(String line) {
    if (line.startsWith("at ") || line.startsWith("在 ") || line.startsWith("from /")) {
      return line.indexOf('(') > 0 || line.indexOf('/') > 0 || line.indexOf('\\') > 0;
    }
    return line.startsWith("raise ")
        || line.startsWith("Traceback (most")
        || line.startsWith("During handling of")
        || line.startsWith("The above exception was")
        || (line.startsWith("/") && (line.contains(".go:") || line.contains(".rb:")))
        || (line.startsWith("│") && (line.contains(".py:") || isSourceListing(line)));
  }

  /** A numbered line of source code in a boxed Python traceback. */
  private static boolean isSourceListing(String line) {
    String inner = line.substring(1).replace('❱', ' ').stripLeading();
    int digits = 0;
    while (digits < inner.length() && Character.isDigit(inner.charAt(digits))) {
      digits++;
    }
    return digits > 0 && inner.startsWith(" │", digits);
  }
}
