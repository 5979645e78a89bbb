package dev.faultline.internal.words;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The phrases found in some words. Matching a pattern takes time linear in their number. */
public final class Hits {
  private static final int STRIDE = 4;
  private static final int NODE = 0;
  private static final int FIRST = 1;
  private static final int LAST = 2;

  /** A copy of the node's, so that a search for a term stays within this array. */
  private static final int TERM_BITS = 3;

  /** The most places that one phrase can cover. */
  private static final int PHRASE_REACH = PatternSyntax.MAX_PHRASE_WORDS;

  private final PhraseIndex index;
  private final WordSequence words;
  private final long[] present;
  private int[] hits;
  private int end;

  Hits(PhraseIndex index, WordSequence words) {
    this.index = index;
    this.words = words;
    present = index.triggers.newTermSet();
    hits = new int[(words.size() + 4) * STRIDE];
  }

  void add(int node, int first, int last) {
    int termBits = index.trie.termBits(node);
    if (termBits == 0) {
      return;
    }
    index.trie.markTerms(node, present);
    if (end == hits.length) {
      hits = Arrays.copyOf(hits, end * 2);
    }
    hits[end + NODE] = node;
    hits[end + FIRST] = first;
    hits[end + LAST] = last;
    hits[end + TERM_BITS] = termBits;
    end += STRIDE;
  }

  /** The owners of the patterns that may match. No other's can. */
  public BitSet candidates() {
    return index.triggers.fire(present);
  }

  /** Whether any of the patterns matches. For a lone term, its presence is the answer. */
  public boolean matches(WordPatterns patterns) {
    for (int i = nextPossible(patterns, 0); i >= 0; i = nextPossible(patterns, i + 1)) {
      if (patterns.get(i).terms.length == 1 || first(1, patterns, i) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns the match that begins first, among each pattern's first. A label comes last. */
  public @Nullable Match earliest(WordPatterns patterns) {
    Match earliest = null;
    for (int i = nextPossible(patterns, 0); i >= 0; i = nextPossible(patterns, i + 1)) {
      Match match = first(1, patterns, i);
      if (match != null
          && (earliest == null
              || (match.isLabel() == earliest.isLabel()
                  ? match.position() < earliest.position()
                  : earliest.isLabel()))) {
        earliest = match;
      }
    }
    return earliest;
  }

  /** The number of the first of the patterns, from this one on, that may match; or -1. */
  public int nextPossible(WordPatterns patterns, int from) {
    return patterns.nextPossible(from, present);
  }

  /**
   * Returns the first of up to this many matches of one pattern. {@link Match#next} leads to the
   * rest, in the order of their last terms.
   */
  public @Nullable Match first(int most, WordPatterns patterns, int number) {
    WordPattern pattern = patterns.get(number);
    int last = pattern.terms.length - 1;
    Match matches = null;
    for (int step = 0; step <= last && (step == 0 || matches != null); step++) {
      matches = extend(matches, pattern, step, step == last ? most : Integer.MAX_VALUE);
    }
    return matches;
  }

  /** Both lists are in the order of the text, so the window over the earlier one only advances. */
  private @Nullable Match extend(@Nullable Match earlier, WordPattern pattern, int step, int most) {
    int distance = pattern.distances[step];
    int term = pattern.terms[step];
    PatternSyntax.Link link = pattern.links[step];
    Match head = null;
    Match tail = null;
    Match window = earlier;
    for (int hit = nextHit(term, 0), count = 0; hit < end; hit = nextHit(term, hit + STRIDE)) {
      Match previous = earlier;
      if (link != PatternSyntax.Link.ANYWHERE) {
        int reach = words.place(hits[hit + FIRST]) - distance - PHRASE_REACH - 1;
        while (window != null && words.place(hits[window.hit + FIRST]) < reach) {
          window = window.next;
        }
        previous = neighbour(window, hit, distance, link);
        if (previous == null) {
          continue;
        }
      }
      Match match = new Match(hit, previous);
      if (tail == null) {
        head = match;
      } else {
        tail.next = match;
      }
      tail = match;
      if (++count == most) {
        break;
      }
    }
    return head;
  }

  /** The next hit of a phrase that the term accepts, or the end. */
  private int nextHit(int term, int from) {
    int hit = from;
    while (hit < end
        && ((hits[hit + TERM_BITS] & 1 << term) == 0
            || !index.trie.accepts(hits[hit + NODE], term))) {
      hit += STRIDE;
    }
    return hit;
  }

  /** The nearest earlier match before the hit, else (where either side will do) after it. */
  private @Nullable Match neighbour(
      @Nullable Match from, int hit, int distance, PatternSyntax.Link link) {
    Match before = null;
    for (Match other = from; other != null; other = other.next) {
      if (hits[other.hit + FIRST] > hits[hit + LAST]) {
        boolean near = link == PatternSyntax.Link.NEAR && gap(hit, other.hit) <= distance;
        return before == null && near ? other : before;
      }
      if (hits[other.hit + LAST] < hits[hit + FIRST] && gap(other.hit, hit) <= distance) {
        before = other;
      }
    }
    return before;
  }

  private int gap(int left, int right) {
    return words.place(hits[right + FIRST]) - words.place(hits[left + LAST]) - 1;
  }

  /** Where a pattern matched: one phrase for each of its terms. */
  public final class Match {
    private final int hit;
    private final @Nullable Match previous;
    private @Nullable Match next;

    private Match(int hit, @Nullable Match previous) {
      this.hit = hit;
      this.previous = previous;
    }

    /** The same pattern's next match, if more than one was asked for. */
    public @Nullable Match next() {
      return next;
    }

    /** The number of words before its first. */
    public int position() {
      return Math.min(
          hits[hit + FIRST], previous == null ? Integer.MAX_VALUE : previous.position());
    }

    /** Where the phrase of one term lies. Terms count from 0. */
    public TextSpan span(int term) {
      return previous == null || term >= terms() - 1
          ? words.span(hits[hit + FIRST], hits[hit + LAST])
          : previous.span(term);
    }

    public int terms() {
      return previous == null ? 1 : previous.terms() + 1;
    }

    /** Whether it only names a sort of error, as "rate limit" does in "Rate limit error: …". */
    public boolean isLabel() {
      int after = hits[hit + LAST] + 1;
      return after < words.size()
          && words.stem(after) == Stems.ERROR
          && words.place(after) <= words.place(after - 1) + 1;
    }

    /** Whether every phrase lies in a structured code. */
    public boolean isStructured() {
      return words.isStructured(hits[hit + FIRST]) && (previous == null || previous.isStructured());
    }

    /** The sum of the captured counts, or -1 where one is too large to be meant. */
    public long sum() {
      long sum = previous == null ? 0 : previous.sum();
      for (int bits = index.trie.captures(hits[hit + NODE]);
          bits != 0 && sum >= 0;
          bits &= bits - 1) {
        long value = words.value(hits[hit + FIRST] + Integer.numberOfTrailingZeros(bits));
        sum = value < 0 ? -1 : sum + value;
      }
      return sum;
    }

    /** The phrases as the text spells them, in its order, with nothing of what lies between. */
    public String spelling() {
      if (previous == null) {
        return words.spelling(hits[hit + FIRST], hits[hit + LAST]);
      }
      int[] order = new int[terms()];
      int count = 0;
      for (Match match = this; match != null; match = match.previous) {
        order[count++] = match.hit;
      }
      Arrays.sort(order);
      StringBuilder text = new StringBuilder();
      for (int each : order) {
        text.append(text.isEmpty() ? "" : " … ")
            .append(words.spelling(hits[each + FIRST], hits[each + LAST]));
      }
      return text.toString();
    }
  }
}
