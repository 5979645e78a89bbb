package dev.faultline.internal.words;

import java.util.BitSet;
import java.util.List;

/** Files each pattern under its rarest term, so that it is not looked at unless that is present. */
final class RarestTerms {
  /** An entry is a pattern's owner and its two next rarest terms. */
  private static final int ENTRY = 3;

  /** The terms that have a pattern filed under them, as a bit set. */
  private final long[] used;

  /** For each term, where its entries begin. */
  private final int[] starts;

  private final int[] entries;
  private final int owners;

  RarestTerms(List<WordPattern> all, List<PackedTrie.Draft> nodes, int termCount) {
    // A phrase that many terms accept, such as "limit", is likely to be common in texts too.
    int[] commonness = new int[termCount];
    for (PackedTrie.Draft node : nodes) {
      for (int term : node.terms) {
        commonness[term] = Math.max(commonness[term], node.terms.length);
      }
    }
    used = new long[(termCount + 63) >> 6];
    starts = new int[termCount + 1];
    int lastOwner = 0;
    for (WordPattern pattern : all) {
      starts[rarest(pattern, commonness, -1, -1)] += ENTRY;
      lastOwner = Math.max(lastOwner, pattern.owner);
    }
    owners = lastOwner + 1;
    for (int term = 0; term < termCount; term++) {
      starts[term + 1] += starts[term];
    }
    // Each term's entries are filled from their end, which leaves its start in place.
    entries = new int[all.size() * ENTRY];
    for (WordPattern pattern : all) {
      int first = rarest(pattern, commonness, -1, -1);
      int second = rarest(pattern, commonness, first, -1);
      starts[first] -= ENTRY;
      entries[starts[first]] = pattern.owner;
      entries[starts[first] + 1] = second;
      entries[starts[first] + 2] = rarest(pattern, commonness, first, second);
      used[first >> 6] |= 1L << first;
    }
  }

  long[] newTermSet() {
    return new long[used.length];
  }

  /** The owner of each pattern whose three rarest terms are present. */
  BitSet fire(long[] present) {
    long[] fired = new long[(owners + 63) >> 6];
    for (int i = 0; i < used.length; i++) {
      for (long bits = present[i] & used[i]; bits != 0; bits &= bits - 1) {
        int term = (i << 6) + Long.numberOfTrailingZeros(bits);
        for (int at = starts[term]; at < starts[term + 1]; at += ENTRY) {
          long both =
              WordPatterns.bit(present, entries[at + 1])
                  & WordPatterns.bit(present, entries[at + 2]);
          fired[entries[at] >> 6] |= both << entries[at];
        }
      }
    }
    return BitSet.valueOf(fired);
  }

  /** The rarest term but for two that are taken. Where none is left, any will do. */
  private static int rarest(WordPattern pattern, int[] commonness, int taken, int alsoTaken) {
    int rarest = -1;
    for (int term : pattern.terms) {
      if (term != taken
          && term != alsoTaken
          && (rarest < 0 || commonness[term] < commonness[rarest])) {
        rarest = term;
      }
    }
    return rarest < 0 ? pattern.terms[0] : rarest;
  }
}
