package dev.faultline.internal.remedy;

import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import dev.faultline.internal.words.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * A run of the characters that names, paths and numbers are made of. Its neighbours are found on
 * demand, so that reading a slot costs the same in a text of any length.
 */
record Token(String source, int start, int end) {
  /** No name or value is longer, and no neighbour is further away. */
  private static final int LONGEST = 160;

  private static final CharClass QUOTES = CharClass.of("'\"`‘’“”");
  private static final CharClass PADDING = CharClass.of(" \\'\"`‘’“”");
  private static final CharClass STOPS = CharClass.of(".!?");

  /** The first token from this place on, in the same sentence and the same quotation. */
  static @Nullable Token after(String text, int from) {
    int start = from;
    while (start < text.length() && start - from < LONGEST && !begins(text, start)) {
      start++;
    }
    if (start == text.length() || !begins(text, start)) {
      return null;
    }
    Token token = around(text, start);
    return isBreak(text, from, token.start) ? null : token;
  }

  /** The last token before this place, in the same sentence and the same quotation. */
  static @Nullable Token before(String text, int from) {
    int last = from - 1;
    while (last >= 0 && from - last < LONGEST && !Chars.isAlphanumeric(text, last)) {
      last--;
    }
    if (!Chars.isAlphanumeric(text, last)) {
      return null;
    }
    Token token = around(text, last);
    return isBreak(text, token.end, from) ? null : token;
  }

  /**
   * The token that holds this character. Any other character, such as a Chinese one, stands alone.
   */
  static Token around(String text, int at) {
    if (!continues(text, at)) {
      return new Token(text, at, at + 1);
    }
    int start = at;
    while (at - start < LONGEST && continues(text, start - 1)) {
      start--;
    }
    int end = at + 1;
    while (end - at < LONGEST && continues(text, end)) {
      end++;
    }
    return new Token(text, start, end);
  }

  @Nullable Token next() {
    return after(source, end);
  }

  @Nullable Token previous() {
    return before(source, start);
  }

  String text() {
    return source.substring(start, end);
  }

  boolean isOverLong() {
    return end - start >= LONGEST;
  }

  boolean isFiller() {
    return new TextSpan(source, start, end).isFiller();
  }

  boolean isQuoted() {
    return (QUOTES.isAt(source, start - 1) && QUOTES.isAt(source, pastEscapes(source, end)))
        || (Chars.at(source, start - 1) == '[' && Chars.at(source, end) == ']');
  }

  /** The nearest character before it that is not a space or a quote. */
  char markBefore() {
    int at = start - 1;
    while (start - at < 6 && PADDING.isAt(source, at)) {
      at--;
    }
    return Chars.at(source, at);
  }

  /** The same after it. The text's end is 0. */
  char markAfter() {
    int at = end;
    while (at - end < 6 && PADDING.isAt(source, at)) {
      at++;
    }
    return Chars.at(source, at);
  }

  /** A sentence's end, or a quote that is not one of the pair around a single token. */
  private static boolean isBreak(String text, int from, int to) {
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c == '。' || (STOPS.has(c) && Chars.at(text, at + 1) <= ' ')) {
        return true;
      }
      if (QUOTES.isAt(text, at) && !quotesToken(text, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean quotesToken(String text, int quote) {
    int last = quote - 1;
    while (quote - last < 8 && Chars.at(text, last) == '\\') {
      last--;
    }
    return (begins(text, quote + 1) && around(text, quote + 1).isQuoted())
        || (continues(text, last) && around(text, last).isQuoted());
  }

  /** Passes what can lie before a closing quote: a model's tag, a full stop, backslashes. */
  private static int pastEscapes(String text, int from) {
    boolean tagged = Chars.at(text, from) == ':' && Chars.isAlphanumeric(text, from + 1);
    int at = tagged ? around(text, from + 1).end : from + (Chars.at(text, from) == '.' ? 1 : 0);
    for (int escapes = 0; escapes < 8 && Chars.at(text, at) == '\\'; escapes++) {
      at++;
    }
    return at;
  }

  private static boolean begins(String text, int at) {
    return continues(text, at) && Chars.at(text, at) != ']';
  }

  private static boolean continues(String text, int at) {
    char c = Chars.at(text, at);
    if (Chars.isAlphanumeric(c)) {
      // The "n" of an escaped line break is no letter.
      return Chars.at(text, at - 1) != '\\' || c != 'n';
    }
    return c > ' ' && joins(c, text, at);
  }

  private static boolean joins(char mark, String text, int at) {
    return switch (mark) {
      case '_' -> true;
      case '.' ->
          (Chars.isAlphanumeric(text, at + 1) || Chars.at(text, at + 1) == '[')
              && (Chars.isAlphanumeric(text, at - 1) || "]$".indexOf(Chars.at(text, at - 1)) >= 0);
      case '-', '/', '@' -> Chars.isAlphanumeric(text, at + 1);
      case '$' -> Chars.isAlphanumeric(text, at + 1) || Chars.at(text, at + 1) == '.';
      case '\'', '’' -> Chars.isAlphanumeric(text, at - 1) && Chars.isAlphanumeric(text, at + 1);
      case ',' ->
          Chars.isDigit(text, at - 1)
              && digitsFrom(text, at + 1, 1) == 3
              && Chars.at(text, at + 4) != ']';
      case '[' -> isIndex(text, at);
      case ']' -> isIndex(text, at - 1 - digitsFrom(text, at - 1, -1));
      default -> false;
    };
  }

  /** Whether {@code [3]} begins here, as a step of a path. */
  private static boolean isIndex(String text, int at) {
    int digits = digitsFrom(text, at + 1, 1);
    return Chars.at(text, at) == '['
        && digits > 0
        && Chars.at(text, at + 1 + digits) == ']'
        && (Chars.isAlphanumeric(text, at - 1) || ".]".indexOf(Chars.at(text, at - 1)) >= 0);
  }

  private static int digitsFrom(String text, int at, int step) {
    int count = 0;
    while (count < 6 && Chars.isDigit(text, at + count * step)) {
      count++;
    }
    return count;
  }
}
