package dev.faultline.redact;

import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows a key with no known prefix by how little it looks like a word, a name or a model. */
final class KeyShapes {
  private static final int MIN_LENGTH = 16;
  private static final int MIN_CHANGES = 6;
  private static final CharClass PART = CharClass.alphanumericOr("-_+*");
  private static final CharClass SLASHED = CharClass.alphanumericOr("-_+*/");
  private static final CharClass JOINERS = CharClass.of(".:~");

  /** All that a key of any shape is made of. */
  private static final CharClass STRETCH = CharClass.alphanumericOr("-_+*/.:~=");

  private static final int MIN_PART = 4;
  private static final int UUID_TAIL = 12;
  private static final int LABEL_REACH = 32;

  /** Hex, a UUID, or a run of one letter case that is too long or too numerical for a word. */
  private static final Pattern NO_NAME =
      Pattern.compile(
          "\\p{XDigit}{16}|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"
              + "|[a-z0-9]{24}|[A-Z0-9]{24}|(?=[a-z0-9]{16})[a-z]{0,9}[0-9]{1,9}[a-z]{1,9}[0-9]");

  private static final Pattern WORD = Pattern.compile("[A-Za-z](?=[a-z]?[aeiouy])[a-z]{3,}+");

  /** What stands just before an id that support will ask for. */
  private static final Pattern ID_LABEL =
      Pattern.compile(
          "((request|trace|correlation|activity|transaction|ray|log|error|incident|batch)[-_ ]?id"
              + "|(?<!key[-_ ])\\bid d[aeu] (la )?\\p{L}{1,16}"
              + "|\\b(trace|reference|ref|ray|tid|sid|rid)"
              // In "Bad request: …" the word ends a clause, and labels nothing.
              + "|(?<![a-z] )\\brequest|\\brequest(?!:))( is)?[^a-z0-9]{1,8}$");

  /** Prefixes that providers give to what is no secret. */
  private static final Pattern PUBLIC_ID =
      Pattern.compile("(req|request|org|proj|chatcmpl|msg|resp|gen|trace)[-_]");

  private KeyShapes() {}

  static String mask(String text, String names) {
    StringBuilder out = new StringBuilder(0);
    int copied = 0;
    int slashedEnd = 0;
    int stretchEnd = 0;
    for (int i = 0; i < text.length(); ) {
      // Most stretches are too short for a key. Reading back from where one would end skips them.
      if (i >= stretchEnd) {
        if (i + MIN_LENGTH > text.length()) {
          break;
        }
        int start = STRETCH.runStart(text, i + MIN_LENGTH, i);
        if (start > i) {
          i = start;
          continue;
        }
        stretchEnd = STRETCH.runEnd(text, i + MIN_LENGTH);
      }
      // Slashes belong to a key in base64, but part a path that may hold one.
      boolean base64 = false;
      if (i >= slashedEnd) {
        slashedEnd = SLASHED.runEnd(text, i);
        base64 =
            slashedEnd - i >= MIN_LENGTH
                && slashedEnd > end(text, i)
                && isScrambled(text, i, slashedEnd)
                && isKey(text, i, slashedEnd);
      }
      int end = base64 ? padded(text, slashedEnd) : end(text, i);
      if ((base64 || isKey(text, i, end)) && !names.contains(text.substring(i, end))) {
        out.append(text, copied, i).append(Redactor.MASK);
        copied = end;
      }
      i = Math.max(end, i + 1);
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).toString();
  }

  /** Where the value that begins here ends. */
  static int end(String text, int start) {
    int end = PART.runEnd(text, start);
    while (end > start && joinsParts(text, start, end)) {
      end = PART.runEnd(text, end + 1);
    }
    return end == start ? end : padded(text, end);
  }

  /** Whether a mark stands inside a key, and not after a word or in a version or a time. */
  private static boolean joinsParts(String text, int start, int mark) {
    if (!JOINERS.isAt(text, mark)) {
      return false;
    }
    int before = CharClass.ALPHANUMERIC.runStart(text, mark, start);
    return isPart(text, before, mark)
        && isPart(text, mark + 1, CharClass.ALPHANUMERIC.runEnd(text, mark + 1));
  }

  private static boolean isPart(String text, int start, int end) {
    return end - start >= MIN_PART
        && (Chars.hasDigit(text, start, end) || isScrambled(text, start, end));
  }

  /** Takes in base64's padding, but not the sign of an assignment. */
  private static int padded(String text, int end) {
    int padded = text.startsWith("==", end) ? end + 2 : text.startsWith("=", end) ? end + 1 : end;
    return Chars.isAlphanumeric(text, padded) ? end : padded;
  }

  static boolean isKey(String text, int start, int end) {
    if (end - start < MIN_LENGTH) {
      return false;
    }
    boolean noName =
        hasLongRun(text, start, end) && NO_NAME.matcher(text).region(start, end).find();
    return (noName || isScrambled(text, start, end))
        && !PUBLIC_ID.matcher(text).region(start, end).lookingAt()
        && !ID_LABEL
            .matcher(
                text.substring(Math.max(0, start - LABEL_REACH), start).toLowerCase(Locale.ROOT))
            .find();
  }

  /** A quick test that spares most names the pattern, each of whose forms has such a run. */
  private static boolean hasLongRun(String text, int start, int end) {
    int small = 0;
    int capital = 0;
    int hex = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      small = Chars.isLower(c) || Chars.isDigit(c) ? small + 1 : 0;
      capital = Chars.isUpper(c) || Chars.isDigit(c) ? capital + 1 : 0;
      hex = HexFormat.isHexDigit(c) ? hex + 1 : 0;
      if (small == MIN_LENGTH || capital == MIN_LENGTH || hex == UUID_TAIL) {
        return true;
      }
    }
    return false;
  }

  /** Whether it changes often between digits, small letters and capitals, and has few words. */
  private static boolean isScrambled(String text, int start, int end) {
    int changes = 0;
    for (int i = start + 1; i < end; i++) {
      char before = text.charAt(i - 1);
      char c = text.charAt(i);
      // ASCII keeps each of the three in its own block of 32.
      boolean change = before >> 5 != c >> 5;
      changes += change && Chars.isAlphanumeric(before) && Chars.isAlphanumeric(c) ? 1 : 0;
    }
    if (changes < MIN_CHANGES) {
      return false;
    }
    int inWords = 0;
    for (Matcher word = WORD.matcher(text).region(start, end); word.find(); ) {
      inWords += word.end() - word.start();
    }
    return inWords < changes * 3 / 2;
  }
}
