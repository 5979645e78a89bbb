package dev.faultline.internal.words;

/**
 * Gives each word a 64-bit identity that its inflections share, whatever their letter case:
 * "exceeds" and "Exceeded" are one word. It is crude, but patterns and texts go through it alike.
 *
 * <p>A word of ASCII letters is its first twelve, at five bits each, so a suffix comes off with a
 * shift. Which suffix a word has cannot be predicted, so that is worked out without branches.
 */
final class Stems {
  /** Stands for a URL or an opaque id. No letters give this, nor the two after it. */
  static final long NO_WORD = 29;

  static final long CAPTURED_COUNT = 30;
  static final long ANY_COUNT = 31;

  static final int MAX_LETTERS = 12;
  private static final int BITS = 5;

  /**
   * Here the participle means something else: a "content block" is not "content blocked", and a
   * model that "does not support" something is not one that "is not supported".
   */
  private static final long BLOCKED = letters("blocked");

  private static final long SUPPORTED = letters("supported");
  private static final long REQUESTED = letters("requested");

  static final long NOT = of("not");
  static final long CAN = of("can");
  static final long CANNOT = of("cannot");
  static final long ERROR = of("error");
  static final long PER = of("per");

  private static final long[] FILLERS = new long[256];

  static {
    // Dropping these makes "the model has been retired" the same phrase as "model retired".
    String fillers =
        "a an the is are was were be been being has have had do does did you your our its currently";
    for (String word : fillers.split(" ", -1)) {
      if (FILLERS[slot(of(word))] != 0) {
        throw new AssertionError("two fillers share a slot: choose another multiplier");
      }
      FILLERS[slot(of(word))] = of(word);
    }
  }

  private Stems() {}

  static long append(long letters, char letter) {
    return letters << BITS | (letter & 0x1f);
  }

  /** The identity of a word of ASCII letters. */
  static long of(char[] text, int start, int end) {
    long letters = 0;
    for (int i = start; i < end; i++) {
      letters = append(letters, text[i]);
    }
    if (end - start <= MAX_LETTERS) {
      return of(letters, end - start);
    }
    int kept = Math.min(end - start - suffixLength((int) letters, end - start), MAX_LETTERS);
    letters = 0;
    for (int i = start; i < start + kept; i++) {
      letters = append(letters, text[i]);
    }
    return letters;
  }

  /** The same for a word of up to twelve letters, as {@link #append} gathers them. */
  static long of(long letters, int length) {
    boolean whole = letters == BLOCKED || letters == SUPPORTED || letters == REQUESTED;
    return whole ? letters : letters >>> (suffixLength((int) letters, length) * BITS);
  }

  private static int suffixLength(int tail, int length) {
    int plural = is(tail, 's') & ~is(tail >> BITS, 's');
    int past = is(tail, 'd') & is(tail >> BITS, 'e') & ~is(tail >> (2 * BITS), 'e');
    int cut = (plural | past) & isAbove3(length);
    cut += is(tail >> (cut * BITS), 'e') & isAbove3(length - cut);
    int last = tail >> (cut * BITS);
    return cut
        + ((is(last, 'y') | is(last, 'i') | is(last, last >> BITS)) & isAbove3(length - cut));
  }

  /** The identity of a number, a symbol or a character, which has no inflections. */
  static long exact(char[] text, int start, int end) {
    long hash = 0;
    for (int i = start; i < end; i++) {
      hash = hash * 0x100000001b3L + text[i];
    }
    return hash | Long.MIN_VALUE;
  }

  static boolean isFiller(long stem) {
    return FILLERS[slot(stem)] == stem;
  }

  private static long of(String word) {
    return of(word.toCharArray(), 0, word.length());
  }

  private static long letters(String word) {
    long letters = 0;
    for (int i = 0; i < word.length(); i++) {
      letters = append(letters, word.charAt(i));
    }
    return letters;
  }

  /** 1 where the last of the letters is this one, else 0. */
  private static int is(int letters, int letter) {
    return (((letters ^ letter) & 0x1f) - 1) >>> 31;
  }

  private static int isAbove3(int length) {
    return (3 - length) >>> 31;
  }

  private static int slot(long stem) {
    return (int) ((stem * 0xdf442d22ce4859bbL) >>> 56);
  }
}
