package dev.faultline.redact;

import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Knows secrets of any format by what stands before them: a name, a scheme or a URL's user. */
final class NamedSecrets {
  /** Names whose value is a secret in any context. */
  private static final String[] SURE = {
    "apikey", "authorization", "password", "passwd", "secret", "cookie"
  };

  /** Names that also have harmless senses, unless a qualifier precedes them. */
  private static final String[] DOUBTFUL = {"key", "token", "signature", "sig", "credential"};

  private static final String[] QUALIFIERS = {
    "api",
    "access",
    "secret",
    "subscription",
    "private",
    "auth",
    "refresh",
    "session",
    "security",
    "bearer",
    "master",
    "virtual",
    "app"
  };

  /** Words that providers put between "key" and the key. */
  private static final List<String> FILLERS = List.of(" provided", " passed", " received", " is");

  private static final String[] SCHEMES = {"bearer", "basic", "token", "api-key", "key"};
  private static final String[] ABSENT = {"none", "null", "nil", "undefined"};

  /** The few words of this length that follow a credential's name in prose. */
  private static final int LONG_WORD = 11;

  private static final String[] LONG_WORDS = {
    "authentication", "authorization", "credentials", "unauthorized"
  };

  private static final CharClass VALUE = CharClass.alphanumericOr("-_.+/=*~%!@#$^");
  private static final CharClass SPACE = CharClass.of(" ");
  private static final CharClass BETWEEN_WORDS = CharClass.of(" :=(<[\"'`\\：（");
  private static final CharClass BEFORE_SIGN = CharClass.of("\\\"' ");
  private static final CharClass AFTER_SIGN = CharClass.of("\\\"' [>");
  private static final int MAX_PROSE_WORDS = 4;
  private static final int MAX_GAP = 8;
  private static final int MAX_USER_INFO = 512;
  private static final int SURELY_SECRET_LENGTH = 24;

  /** A bit for each name's last two letters, which rules out most words at once. */
  private static final long ENDINGS = endings();

  private NamedSecrets() {}

  private static long endings() {
    long bits = 0;
    for (String name : names()) {
      bits |= endingBit(name, name.length());
    }
    return bits;
  }

  private static long endingBit(String text, int end) {
    return 1L << ((text.charAt(end - 1) & 0x1f) * 7 + (text.charAt(end - 2) & 0x1f));
  }

  /** Every word that can introduce a secret, or the last part of it. */
  static List<String> names() {
    List<String> names = new ArrayList<>(List.of("bearer", "basic"));
    for (String name : SURE) {
      names.add(name.substring(name.startsWith("api") ? "api".length() : 0));
    }
    names.addAll(Arrays.asList(DOUBTFUL));
    return names;
  }

  static boolean isCredentialName(String name) {
    int end = name.length();
    return suffix(name, end, SURE) > 0 || isQualified(name, end - suffix(name, end, DOUBTFUL), end);
  }

  /** The secret that the word from {@code start} to {@code end} introduces, if it does. */
  static Span after(String text, int start, int end) {
    if (end - start < 3 || (ENDINGS & endingBit(text, end)) == 0) {
      return Span.NONE;
    }
    if (is(text, start, end, "bearer") || is(text, start, end, "basic")) {
      int value = text.startsWith("%20", end) ? end + 3 : skip(text, end, SPACE);
      if (value == end) {
        return Span.NONE;
      }
      return is(text, start, end, "bearer") ? ifNoWord(text, value) : ifSecret(text, value, 16);
    }
    if (suffix(text, end, SURE) > 0) {
      return orInProse(value(text, end, true), text, end);
    }
    int name = end - suffix(text, end, DOUBTFUL);
    if (name == end) {
      return Span.NONE;
    }
    boolean qualified = isQualified(text, name, end);
    if (!qualified && name != start) {
      return Span.NONE;
    }
    Span value = value(text, end, qualified);
    return orInProse(value, text, end);
  }

  /** As in "API key is invalid: …", where a few plain words stand between the name and the key. */
  private static Span orInProse(Span found, String text, int nameEnd) {
    int i = nameEnd;
    for (int words = 0; found.isEmpty() && words <= MAX_PROSE_WORDS; words++) {
      int start = skip(text, i, BETWEEN_WORDS);
      int end = start == i ? start : KeyShapes.end(text, start);
      if (end == start) {
        break;
      } else if (KeyShapes.isKey(text, start, end)) {
        return new Span(start, end);
      } else if (text.startsWith(Redactor.MASK, start - 1)) {
        break;
      }
      i = end;
    }
    return found;
  }

  /** The password of a URL whose authority begins at {@code start}. */
  static Span urlPassword(String text, int start) {
    int colon = -1;
    int at = -1;
    for (int i = start; i < Math.min(text.length(), start + MAX_USER_INFO); i++) {
      char c = text.charAt(i);
      if (c <= ' ' || "/\"<>[".indexOf(c) >= 0) {
        break;
      } else if (c == ':' && colon < 0) {
        colon = i;
      } else if (c == '@') {
        at = i;
      }
    }
    return colon < 0 ? Span.NONE : new Span(colon + 1, at);
  }

  private static Span value(String text, int nameEnd, boolean sure) {
    int i = nameEnd;
    for (String filler : FILLERS) {
      if (sure && text.startsWith(filler, i)) {
        i += filler.length();
      }
    }
    int sign = skip(text, i, BEFORE_SIGN);
    boolean assigned = text.startsWith("=", sign) || text.startsWith("%3D", sign);
    boolean labelled = text.startsWith(":", sign) || text.startsWith("：", sign);
    // A header as a tuple: ('x-api-key', 'value').
    boolean paired =
        sure && sign > i && text.startsWith(",", sign) && text.charAt(sign - 1) == '\'';
    if (!assigned && !labelled && !paired) {
      return sure && sign > i ? ifSecret(text, sign, 16) : Span.NONE;
    }
    int afterSign = sign + (text.startsWith("%3D", sign) ? 3 : 1);
    int start = skip(text, afterSign, AFTER_SIGN);
    if (text.startsWith("b'", start)) {
      start += 2;
    }
    if (text.startsWith("[REDACTED]", start - 1)) {
      return Span.NONE;
    }
    boolean quoted = "\"'".indexOf(text.charAt(start - 1)) >= 0;
    int end = valueEnd(text, start);
    if (sure && isAny(text, start, end, SCHEMES) && text.startsWith(" ", end)) {
      return ifNoWord(text, end + 1);
    }
    if (isAny(text, start, end, ABSENT)) {
      return Span.NONE;
    }
    boolean tight = assigned && sign == nameEnd && start == afterSign;
    if (tight && (sure || end - start >= 6)) {
      return new Span(start, end);
    }
    if (sure && quoted && !paired) {
      return new Span(start, end);
    }
    return sure && !paired ? ifNoWord(text, start) : ifSecret(text, start, 20);
  }

  /** The value at {@code start}, in a place for a secret, unless it is a short word of prose. */
  private static Span ifNoWord(String text, int start) {
    int end = valueEnd(text, start);
    boolean word = end - start < LONG_WORD || isAny(text, start, end, LONG_WORDS);
    return word ? ifSecret(text, start, 6) : new Span(start, end);
  }

  /** The value at {@code start}, if it is long enough and does not look like a word or a name. */
  private static Span ifSecret(String text, int start, int minLength) {
    int limit = Math.min(text.length(), start + 2 * SURELY_SECRET_LENGTH);
    int length = 0;
    int plainRun = 0;
    boolean odd = false;
    for (int i = start; i < limit && VALUE.has(text.charAt(i)); i++, length++) {
      char c = text.charAt(i);
      plainRun = Chars.isAlphanumeric(c) ? plainRun + 1 : 0;
      odd |= Chars.isDigit(c) || c == '*' || plainRun >= SURELY_SECRET_LENGTH;
      odd |= i > start && Chars.isUpper(c) && Chars.isLower(text.charAt(i - 1));
    }
    return odd && length >= minLength ? new Span(start, valueEnd(text, start)) : Span.NONE;
  }

  private static int valueEnd(String text, int start) {
    int end = VALUE.runEnd(text, start);
    return end > start && text.charAt(end - 1) == '.' ? end - 1 : end;
  }

  private static boolean isQualified(String text, int name, int end) {
    if (name == end || name == 0) {
      return false;
    }
    boolean separated = "-_ ".indexOf(text.charAt(name - 1)) >= 0;
    return suffix(text, separated ? name - 1 : name, QUALIFIERS) > 0;
  }

  /** The length of the word that the text ends in at {@code end}, or 0. */
  private static int suffix(String text, int end, String[] words) {
    for (int i = 0; end > 0 && i < words.length; i++) {
      String word = words[i];
      if ((text.charAt(end - 1) | 0x20) == word.charAt(word.length() - 1)
          && text.regionMatches(true, end - word.length(), word, 0, word.length())) {
        return word.length();
      }
    }
    return 0;
  }

  private static boolean isAny(String text, int start, int end, String[] words) {
    return end > start && suffix(text, end, words) == end - start;
  }

  private static boolean is(String text, int start, int end, String word) {
    return end - start == word.length() && text.regionMatches(true, start, word, 0, word.length());
  }

  private static int skip(String text, int from, CharClass gap) {
    return gap.runEnd(text, from, from + MAX_GAP);
  }
}
