package dev.faultline.internal.read;

import dev.faultline.internal.text.Affixes;
import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;

/**
 * Moves over JSON as people paste it and programs print it: Python's and Ruby's literals, Node's
 * and Java's bare names, unescaped quotes, and text that is cut off. It never throws or goes back.
 */
final class LooseCursor {
  private static final int MAX_NAME_LENGTH = 80;
  private static final CharClass IN_NAME = CharClass.alphanumericOr("_-$");
  private static final CharClass AFTER_STRING = CharClass.of(",}]):\\");

  /** White space, as it is or escaped. */
  private static final CharClass BLANK = CharClass.of(" \t\r\n\\trn");

  private static final Affixes NULLS = new Affixes("null", "None", "nil", "<nil>", "undefined");

  final String text;
  private final int length;
  int at;

  /** The last name or scalar that was read. */
  int start;

  int end;
  boolean quoted;

  LooseCursor(String text, int at) {
    this.text = text;
    this.length = text.length();
    this.at = at;
  }

  /** Whether an object with at least one name begins at {@code i}. */
  static boolean opensObject(String text, int i) {
    LooseCursor cursor = new LooseCursor(text, i + 1);
    return cursor.name();
  }

  /** The next character that is not white space, or 0 at the end. */
  char peek() {
    while (at < length) {
      char c = text.charAt(at);
      if (c == '\\' && at + 1 < length && "nrt".indexOf(text.charAt(at + 1)) >= 0) {
        at++;
      } else if (c > ' ' && c != '\u00a0') {
        return c;
      }
      at++;
    }
    return 0;
  }

  /** Reads a name and the sign after it. It stays where it is if there is none. */
  boolean name() {
    char c = peek();
    int limit = Math.min(length, at + MAX_NAME_LENGTH);
    int i = at;
    if (c == '"' || c == '\'') {
      start = ++i;
      while (i < limit && text.charAt(i) != c) {
        i++;
      }
      end = i++;
    } else {
      start = i;
      i = IN_NAME.runEnd(text, i, limit);
      end = i;
    }
    while (i < limit && text.charAt(i) <= ' ') {
      i++;
    }
    if (i >= limit || i == at || (text.charAt(i) != ':' && text.charAt(i) != '=')) {
      return false;
    }
    at = text.charAt(i) == '=' && Chars.at(text, i + 1) == '>' ? i + 2 : i + 1;
    return true;
  }

  /** Passes over what Rust and Swift print before a value: {@code Some(} or {@code Error }. */
  void skipWrappers() {
    while (peek() >= 'A' && text.charAt(at) <= 'Z') {
      int i = at;
      while (i < Math.min(length, at + MAX_NAME_LENGTH)
          && Chars.isAlphanumericInAnyScript(text.charAt(i))) {
        i++;
      }
      char inside = i + 1 < length ? text.charAt(i + 1) : ' ';
      boolean wraps =
          text.startsWith("(", i)
              ? inside == '"'
                  || inside == '{'
                  || Character.isUpperCase(inside)
                  || text.startsWith(")", i + 4)
              : text.startsWith(" { ", i);
      if (!wraps) {
        return;
      }
      at = i + 1;
    }
  }

  /** Reads a string, a number or a bare value. */
  void scalar(boolean inList) {
    char c = peek();
    if ((c == 'b' || c == 'u') && at + 1 < length && isQuote(text.charAt(at + 1))) {
      c = text.charAt(++at);
    }
    quoted = false;
    if (isQuote(c)) {
      quoted(c);
    } else {
      bare(inList);
    }
  }

  /** The last scalar's text; empty for null in any language's spelling. */
  String value() {
    String value = text.substring(start, end);
    if (quoted && value.indexOf('\\') >= 0) {
      return Escapes.undo(value);
    }
    return NULLS.anyIs(value) ? "" : value;
  }

  /** Passes over the object or list that begins here, to any depth. */
  void skipContainer() {
    int depth = 0;
    do {
      char c = text.charAt(at);
      if (isQuote(c) && !Chars.isAlphanumericInAnyScript(text.charAt(at - 1))) {
        quoted(c);
        continue;
      }
      depth += c == '{' || c == '[' || c == '(' ? 1 : c == '}' || c == ']' || c == ')' ? -1 : 0;
      at++;
    } while (depth > 0 && at < length);
  }

  private void quoted(char quote) {
    start = at + 1;
    end = text.indexOf(quote, start);
    while (end >= 0 && (isEscaped(end) || !closes(end + 1))) {
      end = text.indexOf(quote, pastPastedObject(end));
    }
    at = end < 0 ? length : end + 1;
    end = end < 0 ? length : end;
    quoted = true;
  }

  /**
   * Where to go on after a quote that closes nothing. If it opens the first name of an object that
   * was pasted into the string unescaped, none of that object's quotes does.
   */
  private int pastPastedObject(int quote) {
    int i = quote + 1;
    int brace = BLANK.runStart(text, quote, start) - 1;
    if (isEscaped(quote) || text.charAt(brace) != '{' || !opensObject(text, brace)) {
      return i;
    }
    for (int depth = 1; i < length && depth > 0; i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
    }
    return i;
  }

  private boolean isEscaped(int quote) {
    int first = quote;
    while (text.charAt(first - 1) == '\\') {
      first--;
    }
    return (quote - first) % 2 == 1;
  }

  /** A quote closes its string only where something that can follow a string comes next. */
  private boolean closes(int from) {
    for (int i = from; i < Math.min(length, from + MAX_NAME_LENGTH); i++) {
      char c = text.charAt(i);
      if (c != ' ') {
        return c < ' ' || AFTER_STRING.has(c) || text.startsWith("=>", i);
      }
    }
    return true;
  }

  private void bare(boolean inList) {
    int from = at;
    int depth = 0;
    for (; at < length; at++) {
      char c = text.charAt(at);
      if (c == '{' || c == '[' || c == '(') {
        depth++;
      } else if (c == '}' || c == ']' || c == ')') {
        if (depth-- == 0) {
          break;
        }
      } else if (depth == 0 && (c == '\n' || (c == ',' && (inList || endsValue(at))))) {
        break;
      }
    }
    start = from;
    end = at;
    while (end > start && text.charAt(end - 1) <= ' ') {
      end--;
    }
  }

  /** A comma in a bare value is a part of it, unless a name or the line's end follows. */
  private boolean endsValue(int comma) {
    char next = comma + 1 < length ? text.charAt(comma + 1) : '\n';
    if (next < ' ' || isQuote(next) || next == '\\') {
      return true;
    }
    at = comma + 1;
    boolean named = name();
    at = comma;
    return named;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'' || c == '`';
  }
}
