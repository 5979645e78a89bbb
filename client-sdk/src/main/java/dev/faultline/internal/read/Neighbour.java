package dev.faultline.internal.read;

import dev.faultline.internal.text.Chars;

/**
 * The word next to a place in a text. Of {@code input_value} or {@code ProxyError} it is the part
 * nearest to that place. Where there is none within the sentence, it is empty.
 *
 * @param cues its set of {@link Cue}s
 * @param place where it was sought from
 */
record Neighbour(String text, int start, int end, int cues, int place) {
  /** How many words before a place are looked at. */
  static final int LOOK_BACK = 6;

  private static final int MAX_GAP = 8;
  private static final int MAX_LENGTH = 32;

  static Neighbour before(String text, int place) {
    int end = place;
    boolean inSentence = true;
    int limit = Math.max(0, place - MAX_GAP);
    while (end > limit && !Chars.isAlphanumericInAnyScript(text.charAt(end - 1))) {
      end--;
      inSentence &= !(text.charAt(end) == '.' && end + 1 < place && text.charAt(end + 1) == ' ');
    }
    int start = end;
    limit = inSentence ? Math.max(0, end - MAX_LENGTH) : end;
    while (start > limit
        && Chars.isAlphanumericInAnyScript(text.charAt(start - 1))
        && (start == end || !isHump(text, start))) {
      start--;
    }
    return new Neighbour(text, start, end, Cue.of(text, start, end), place);
  }

  /** Only a word that follows a single space counts. */
  static Neighbour after(String text, int place) {
    int start = Math.min(place + 1, text.length());
    int end = start;
    int limit = Chars.at(text, place) == ' ' ? Math.min(text.length(), start + MAX_LENGTH) : start;
    while (end < limit && Chars.isLetterInAnyScript(text.charAt(end))) {
      end++;
    }
    return new Neighbour(text, start, end, Cue.of(text, start, end), place);
  }

  /** Whether a capital begins a new word here, as in {@code checkLimit} or {@code SSLError}. */
  static boolean isHump(String text, int i) {
    char c = text.charAt(i);
    return (c < 0x80 ? Chars.isUpper(c) : Character.isUpperCase(c))
        && (Character.isLowerCase(text.charAt(i - 1))
            || (i + 1 < text.length() && Character.isLowerCase(text.charAt(i + 1))));
  }

  Neighbour previous() {
    return isEmpty() ? this : before(text, start);
  }

  boolean is(Cue cue) {
    return cue.in(cues);
  }

  boolean is(String word) {
    return end - start == word.length() && text.regionMatches(true, start, word, 0, word.length());
  }

  /** Whether this word is among the few before it. */
  boolean follows(String earlier) {
    Neighbour word = this;
    for (int i = 0; i < LOOK_BACK && !word.is(earlier); i++) {
      word = word.previous();
    }
    return word.is(earlier);
  }

  boolean isEmpty() {
    return start == end;
  }

  /** Whether just this lies between a word and the place after it. */
  boolean hasGap(String gap) {
    return place - end == gap.length() && text.startsWith(gap, end);
  }

  boolean isSpaced() {
    return place == end + 1 && text.charAt(end) == ' ';
  }

  /** Whether it is a status or an error's number, rather than an index. */
  boolean isCode() {
    return end - start >= 3 && Character.isDigit(text.charAt(start));
  }

  /** Whether it stands right after a word such as "invalid". */
  boolean isRejected() {
    Neighbour previous = previous();
    return previous.is(Cue.REJECTING) && previous.isSpaced();
  }
}
