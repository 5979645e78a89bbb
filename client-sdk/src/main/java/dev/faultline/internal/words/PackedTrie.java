package dev.faultline.internal.words;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

    private int children;
    private @Nullable Draft lastChild;
    private @Nullable Draft elderSibling;
    private int row;

    Draft(long stem, int captures) {
      this.stem = stem;
      this.captures = captures;
    }

    /** Returns the node of this phrase with one more word, which is its {@code depth}th. */
    Draft addChild(long word, int depth) {
      Draft child = new Draft(word, captures | (word == Stems.CAPTURED_COUNT ? 1 << depth : 0));
      child.elderSibling = lastChild;
      lastChild = child;
      children++;
      return child;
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
    Map<Long, Draft> distinct = new HashMap<>();
    Draft root = drafts.get(0);
    int end = length(root);
    // A row names its children's, so they are placed first.
    for (int i = drafts.size() - 1; i > 0; i--) {
      Draft draft = drafts.get(i);
      Draft twin = distinct.putIfAbsent(identity(draft), draft);
      draft.row = twin == null ? end : twin.row;
      end += twin == null ? length(draft) : 0;
    }
    rows = new int[end];
    write(root);
    distinct.values().forEach(this::write);
  }

  /** 64 bits that stand for all of a row, whatever the order of its edges. */
  private static long identity(Draft draft) {
    long identity = hash(draft.captures + 1L);
    for (int term : draft.terms) {
      identity = hash(identity + term);
    }
    for (Draft child = draft.lastChild; child != null; child = child.elderSibling) {
      identity += hash(hash(child.stem) + child.row);
    }
    return identity;
  }

  private void write(Draft draft) {
    int node = draft.row;
    rows[node + SLOT_COUNT] = slots(draft);
    rows[node + TERM_COUNT] = draft.terms.length;
    rows[node + CAPTURES] = draft.captures;
    for (int term : draft.terms) {
      rows[node + TERM_BITS] |= 1 << term;
    }
    System.arraycopy(draft.terms, 0, rows, node + HEAD, draft.terms.length);
    for (Draft child = draft.lastChild; child != null; child = child.elderSibling) {
      long hash = hash(child.stem);
      int slot = slot(node, hash);
      rows[slot] = (int) hash;
      rows[slot + 1] = child.row;
    }
  }

  /** The node that the stem leads to, or 0. */
  int next(int node, long stem) {
    return rows[node + SLOT_COUNT] == 0 ? 0 : rows[slot(node, hash(stem)) + 1];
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
  private int slot(int node, long hash) {
    int table = termsEnd(node);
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
