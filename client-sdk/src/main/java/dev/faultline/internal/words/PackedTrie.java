package dev.faultline.internal.words;

import java.util.Arrays;
import java.util.List;

/**
 * A trie over stems, in one array. A scan mostly waits for memory, so all that is known of a node
 * lies in one row: a head, its terms in ascending order, and a hash table of its edges. A node is
 * known by where its row begins, and the root's begins at 0. Equal rows are kept once: the phrases
 * of {@code (a|b|c) (x|y|z)} share their ends, which keeps the array within a processor's cache.
 */
final class PackedTrie {
  /** A node before it is packed. The root is the first, and a parent comes before its children. */
  static final class Draft {
    private static final int[] NO_TERMS = {};

    final long stem;

    /** A bit for each of its phrase's words that is a captured count. */
    final int captures;

    /** The terms that accept the phrase which ends here, in ascending order. */
    int[] terms = NO_TERMS;

    int children;

    /** The numbers of its latest child and of the sibling before it, or 0. */
    int lastChild;

    int elderSibling;

    Draft(long stem, int captures) {
      this.stem = stem;
      this.captures = captures;
    }
  }

  private static final int SLOT_COUNT = 0;
  private static final int TERM_COUNT = 1;
  private static final int CAPTURES = 2;
  private static final int TERM_BITS = 3;

  private static final int HEAD = 4;

  /** A slot holds a stem's tag, and the node that it leads to or 0. */
  private static final int SLOT = 2;

  private final int[] rows;

  PackedTrie(List<Draft> drafts) {
    int[] packed = new int[drafts.stream().mapToInt(PackedTrie::length).sum()];
    int[] nodes = new int[drafts.size()];
    LongMap byContent = new LongMap();
    int end = length(drafts.get(0));
    // A row names its children's, so they are packed first.
    for (int i = drafts.size() - 1; i > 0; i--) {
      int length = length(drafts.get(i));
      write(packed, end, drafts, i, nodes);
      long content = 0;
      for (int at = end; at < end + length; at++) {
        content = hash(content + packed[at]);
      }
      int twin = nodes[byContent.get(content)];
      if (twin != 0 && Arrays.equals(packed, twin, twin + length, packed, end, end + length)) {
        nodes[i] = twin;
        Arrays.fill(packed, end, end + length, 0);
      } else {
        nodes[i] = end;
        byContent.put(content, i);
        end += length;
      }
    }
    write(packed, 0, drafts, 0, nodes);
    rows = Arrays.copyOf(packed, end);
  }

  private static void write(int[] rows, int node, List<Draft> drafts, int number, int[] nodes) {
    Draft draft = drafts.get(number);
    rows[node + SLOT_COUNT] = slots(draft);
    rows[node + TERM_COUNT] = draft.terms.length;
    rows[node + CAPTURES] = draft.captures;
    for (int term : draft.terms) {
      rows[node + TERM_BITS] |= 1 << term;
    }
    System.arraycopy(draft.terms, 0, rows, node + HEAD, draft.terms.length);
    for (int child = draft.lastChild; child != 0; child = drafts.get(child).elderSibling) {
      long hash = hash(drafts.get(child).stem);
      int slot = slot(rows, node, hash);
      rows[slot] = (int) hash;
      rows[slot + 1] = nodes[child];
    }
  }

  /** The node that the stem leads to, or 0. */
  int next(int node, long stem) {
    return rows[node + SLOT_COUNT] == 0 ? 0 : rows[slot(rows, node, hash(stem)) + 1];
  }

  /** The node's terms modulo 32: a quick way to rule one out. */
  int termBits(int node) {
    return rows[node + TERM_BITS];
  }

  int captures(int node) {
    return rows[node + CAPTURES];
  }

  /** Adds the node's terms to a bit set. */
  void markTerms(int node, long[] set) {
    for (int i = node + HEAD, end = termsEnd(node); i < end; i++) {
      set[rows[i] >> 6] |= 1L << rows[i];
    }
  }

  boolean accepts(int node, int term) {
    return Arrays.binarySearch(rows, node + HEAD, termsEnd(node), term) >= 0;
  }

  private int termsEnd(int node) {
    return node + HEAD + rows[node + TERM_COUNT];
  }

  /** Where a stem's edge is, or would be. */
  private static int slot(int[] rows, int node, long hash) {
    int table = node + HEAD + rows[node + TERM_COUNT];
    int mask = rows[node + SLOT_COUNT] - 1;
    for (int i = (int) (hash >>> 40); ; i++) {
      int slot = table + SLOT * (i & mask);
      if (rows[slot + 1] == 0 || rows[slot] == (int) hash) {
        return slot;
      }
    }
  }

  private static int length(Draft draft) {
    return HEAD + draft.terms.length + SLOT * slots(draft);
  }

  /** A power of two, of which half at least stay empty. */
  private static int slots(Draft draft) {
    return draft.children == 0 ? 0 : Integer.highestOneBit(4 * draft.children - 1);
  }

  /** Its low half is the tag that stands for the stem, so every bit must reach that half. */
  private static long hash(long stem) {
    long mixed = (stem ^ stem >>> 29) * 0x9e3779b97f4a7c15L;
    return mixed ^ mixed >>> 32;
  }
}
