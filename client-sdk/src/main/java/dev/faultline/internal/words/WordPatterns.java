package dev.faultline.internal.words;

/** A list of patterns, most of which can be ruled out without a look at the pattern itself. */
public final class WordPatterns {
  /** No pattern at all. */
  public static final WordPatterns NONE = new WordPatterns(new WordPattern[0]);

  private static final int PROBES = 3;

  private final WordPattern[] patterns;

  /** Each pattern's first, middle and last term, side by side. */
  private final int[] probes;

  WordPatterns(WordPattern[] patterns) {
    this.patterns = patterns;
    probes = new int[patterns.length * PROBES];
    for (int i = 0; i < patterns.length; i++) {
      int[] terms = patterns[i].terms;
      probes[i * PROBES] = terms[0];
      probes[i * PROBES + 1] = terms[terms.length / 2];
      probes[i * PROBES + 2] = terms[terms.length - 1];
    }
  }

  public boolean isEmpty() {
    return probes.length == 0;
  }

  WordPattern get(int number) {
    return patterns[number];
  }

  /** The number of the first pattern from this one on whose terms may all be present, or -1. */
  int nextPossible(int from, long[] present) {
    for (int at = from * PROBES; at < probes.length; at += PROBES) {
      if ((bit(present, probes[at]) & bit(present, probes[at + 1]) & bit(present, probes[at + 2]))
          != 0) {
        return at / PROBES;
      }
    }
    return -1;
  }

  /** 1 where the term is in the set, else 0. */
  static long bit(long[] set, int term) {
    return set[term >> 6] >>> term & 1;
  }
}
