package dev.faultline.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Every phrase of every pattern, in one trie over words. One scan of a text finds them all, so its
 * cost follows the text and not the number of patterns.
 */
public final class PhraseIndex {
  final PackedTrie trie;

  final RarestTerms triggers;

  private PhraseIndex(Builder builder) {
    trie = new PackedTrie(builder.nodes);
    triggers = new RarestTerms(builder.owned, builder.nodes, builder.termIds.size());
  }

  /** Finds every phrase in the words. */
  public Hits scan(WordSequence words) {
    Hits hits = new Hits(this, words);
    for (int first = 0; first < words.size(); first++) {
      walk(hits, words, 0, first, first);
    }
    return hits;
  }

  private void walk(Hits hits, WordSequence words, int from, int first, int start) {
    int node = from;
    for (int word = start; word < words.size(); word++) {
      if (word > first && words.place(word) > words.place(word - 1) + 1) {
        return;
      }
      if (words.isCount(word)) {
        branch(hits, words, trie.next(node, Stems.CAPTURED_COUNT), first, word);
        branch(hits, words, trie.next(node, Stems.ANY_COUNT), first, word);
      }
      node = trie.next(node, words.stem(word));
      if (node == 0) {
        return;
      }
      hits.add(node, first, word);
    }
  }

  private void branch(Hits hits, WordSequence words, int node, int first, int word) {
    if (node != 0) {
      hits.add(node, first, word);
      walk(hits, words, node, first, word + 1);
    }
  }

  /** Collects patterns. */
  public static final class Builder {
    /** From a node's number and a stem to the next node's number. */
    private final LongMap edges = new LongMap();

    private final List<PackedTrie.Draft> nodes =
        new ArrayList<>(List.of(new PackedTrie.Draft(0, 0)));
    private final IdentityHashMap<PatternSyntax.Term, Integer> termIds = new IdentityHashMap<>();
    private final List<WordPattern> owned = new ArrayList<>();

    /** Adds patterns; {@link Hits#candidates} reports {@code owner} for them unless it is -1. */
    public WordPatterns add(List<PatternSyntax.Parsed> patterns, int owner) {
      WordPattern[] added = new WordPattern[patterns.size()];
      for (int p = 0; p < added.length; p++) {
        List<PatternSyntax.Step> steps = patterns.get(p).steps;
        int count = steps.size();
        added[p] =
            new WordPattern(new int[count], new PatternSyntax.Link[count], new int[count], owner);
        for (int i = 0; i < count; i++) {
          added[p].terms[i] = termId(steps.get(i).term());
          added[p].links[i] = steps.get(i).link();
          added[p].distances[i] = steps.get(i).distance();
        }
        if (owner >= 0) {
          owned.add(added[p]);
        }
      }
      return new WordPatterns(added);
    }

    public PhraseIndex build() {
      return new PhraseIndex(this);
    }

    private int termId(PatternSyntax.Term term) {
      Integer known = termIds.get(term);
      if (known != null) {
        return known;
      }
      int id = termIds.size();
      termIds.put(term, id);
      for (long[] phrase : term.phrases) {
        PackedTrie.Draft node = node(phrase);
        int count = node.terms.length;
        if (count == 0 || node.terms[count - 1] != id) {
          node.terms = Arrays.copyOf(node.terms, count + 1);
          node.terms[count] = id;
        }
      }
      return id;
    }

    private PackedTrie.Draft node(long[] phrase) {
      int node = 0;
      for (int i = 0; i < phrase.length; i++) {
        long edge = phrase[i] + node * 0xd6e8feb86659fd93L;
        int next = edges.get(edge);
        if (next == 0) {
          next = nodes.size();
          edges.put(edge, next);
          nodes.add(nodes.get(node).addChild(phrase[i], i));
        }
        node = next;
      }
      return nodes.get(node);
    }
  }
}
