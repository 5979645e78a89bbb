package dev.faultline.internal.read;

import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import java.util.Arrays;

/**
 * Finds what an error's prose only repeats: quoted values, the names of tools and fields, lists of
 * allowed values, and headers in a dump. An error that it quotes is not among them.
 */
final class Echoes {
  private static final byte ALWAYS = 1;
  private static final byte AFTER_SMALL_LETTER = 2;

  /** For each ASCII character, when an echo can begin at it or be told by it. */
  private static final byte[] SIGNS = new byte[0x80];

  /** For each ASCII character, which of those two hold for the next. */
  private static final byte[] NEXT = new byte[0x80];

  static {
    "'\"`_-.:[{(".chars().forEach(c -> SIGNS[c] = ALWAYS);
    Arrays.fill(SIGNS, 'A', 'Z' + 1, AFTER_SMALL_LETTER);
    Arrays.fill(NEXT, ALWAYS);
    Arrays.fill(NEXT, 'a', 'z' + 1, (byte) (ALWAYS | AFTER_SMALL_LETTER));
  }

  private final String text;
  private final Quotations quotations;
  private int at;

  /** The echo that was found last. */
  private int start;

  private int end;

  Echoes(String text) {
    this.text = text;
    quotations = new Quotations(text);
  }

  /** Returns the text with each echo blotted out, so that every other character keeps its place. */
  static String blot(String text) {
    Echoes echoes = new Echoes(text);
    char[] said = null;
    while (echoes.next(text.length())) {
      said = said == null ? text.toCharArray() : said;
      Arrays.fill(said, echoes.start, echoes.end, '*');
      // It still counts as a word, so that it parts the words around it.
      said[echoes.start] = 'x';
    }
    return said == null ? text : new String(said);
  }

  /** Goes on from here. */
  void skipTo(int place) {
    at = Math.max(at, place);
  }

  /** Returns the first brace from this one on that is in no echo, or -1. */
  int braceFrom(int from) {
    int brace = text.indexOf('{', from);
    while (brace > 0 && next(brace + 1)) {
      brace = brace >= start && brace < end ? text.indexOf('{', end) : brace;
    }
    return brace;
  }

  private boolean next(int limit) {
    for (int i = nextSign(limit); i < limit; i = nextSign(limit)) {
      at = i + 1;
      if (found(text.charAt(i), i)) {
        at = Math.max(at, end);
        return true;
      }
    }
    at = Math.max(at, limit);
    return false;
  }

  private int nextSign(int limit) {
    int holds = Chars.isLower(Chars.at(text, at - 1)) ? NEXT['a'] : ALWAYS;
    for (int i = at; i < limit; i++) {
      char c = text.charAt(i);
      if (c < 0x80 ? (SIGNS[c] & holds) != 0 : Quotations.isMark(c)) {
        return i;
      }
      holds = c < 0x80 ? NEXT[c] : ALWAYS;
    }
    return limit;
  }

  private boolean found(char c, int i) {
    if (Quotations.isMark(c)) {
      return span(i + 1, quotations.echoEnd(i));
    } else if (c == ':') {
      int first = i + (text.startsWith(" ", i + 1) ? 2 : 1);
      return span(first, EchoedValues.endAfterColon(text, i, first));
    }
    boolean joins = Chars.isAlphanumeric(text, i - 1) && Chars.isAlphanumeric(text, i + 1);
    if (c == '{' || c == '(' || (c == '[' && !joins)) {
      return span(i, EchoedValues.containerEnd(text, i));
    } else if (!joins && !Chars.isUpper(c)) {
      return false;
    }
    int first = CharClass.ALPHANUMERIC.runStart(text, i, 0);
    at = EchoedNames.nameEnd(text, i);
    int header = EchoedNames.headerEnd(text, first, at);
    return header > 0 ? span(first, header) : span(EchoedNames.nameStart(text, first, at), at);
  }

  private boolean span(int from, int to) {
    start = from;
    end = to;
    return from < to;
  }
}
