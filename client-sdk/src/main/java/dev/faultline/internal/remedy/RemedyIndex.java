package dev.faultline.internal.remedy;

import dev.faultline.Remedy;
import dev.faultline.RemedyKind;
import dev.faultline.internal.read.Evidence;
import dev.faultline.internal.words.Hits;
import dev.faultline.internal.words.PhraseIndex;
import dev.faultline.internal.words.WordPatterns;
import dev.faultline.internal.words.WordSequence;
import dev.faultline.v1.FaultOrBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The remedies that one code can have, in order, with the trie that finds their phrases. */
final class RemedyIndex {
  private record IndexedRemedy(
      RemedyRule rule,
      WordPatterns wording,
      WordPatterns details,
      WordPatterns with,
      WordPatterns unless) {}

  /** A text that repeats a phrase more often than this gains nothing by it. */
  private static final int MOST_MATCHES = 8;

  private final List<IndexedRemedy> entries = new ArrayList<>();
  private final BitSet wordless = new BitSet();
  private final PhraseIndex phrases;

  RemedyIndex(List<RemedyRule> rules) {
    PhraseIndex.Builder index = new PhraseIndex.Builder();
    for (RemedyRule rule : rules) {
      wordless.set(entries.size(), rule.wording().isEmpty());
      entries.add(
          new IndexedRemedy(
              rule,
              index.add(rule.wording().stream().map(SlotPattern::words).toList(), entries.size()),
              index.add(rule.details().stream().map(SlotPattern::words).toList(), -1),
              index.add(rule.with(), -1),
              index.add(rule.unless(), -1)));
    }
    phrases = index.build();
  }

  RemedyBook.@Nullable Choice find(
      WordSequence words, Evidence evidence, String ruleId, FaultOrBuilder fault) {
    Hits hits = phrases.scan(words);
    BitSet candidates = hits.candidates();
    candidates.or(wordless);
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      IndexedRemedy entry = entries.get(i);
      RemedyRule rule = entry.rule();
      if ((rule.ownRule() && !rule.id().equals(ruleId))
          || (!entry.with().isEmpty() && !hits.matches(entry.with()))
          || (!wordless.get(i) && !hits.matches(entry.wording()))
          || hits.matches(entry.unless())) {
        continue;
      }
      RemedyKind kind = rule.kind();
      Remedy remedy = kind == null ? null : remedy(entry, kind, hits, evidence, fault);
      if (kind == null || remedy != null) {
        return new RemedyBook.Choice(rule, remedy);
      }
    }
    return null;
  }

  private static @Nullable Remedy remedy(
      IndexedRemedy entry, RemedyKind kind, Hits hits, Evidence evidence, FaultOrBuilder fault) {
    RemedyRule rule = entry.rule();
    if (rule.wording().isEmpty()) {
      return complete(new Captures(rule, kind), entry, hits, evidence, fault);
    }
    WordPatterns wording = entry.wording();
    for (int p = hits.nextPossible(wording, 0); p >= 0; p = hits.nextPossible(wording, p + 1)) {
      for (Hits.Match match = hits.first(MOST_MATCHES, wording, p);
          match != null;
          match = match.next()) {
        Captures captures = new Captures(rule, kind);
        Remedy remedy =
            captures.fill(rule.wording().get(p), match)
                ? complete(captures, entry, hits, evidence, fault)
                : null;
        if (remedy != null) {
          return remedy;
        }
      }
    }
    return null;
  }

  private static @Nullable Remedy complete(
      Captures captures, IndexedRemedy entry, Hits hits, Evidence evidence, FaultOrBuilder fault) {
    WordPatterns details = entry.details();
    for (int p = hits.nextPossible(details, 0); p >= 0; p = hits.nextPossible(details, p + 1)) {
      SlotPattern pattern = entry.rule().details().get(p);
      if (captures.lacksAnyOf(pattern)) {
        for (Hits.Match match = hits.first(MOST_MATCHES, details, p);
            match != null;
            match = match.next()) {
          if (captures.fill(pattern, match)) {
            break;
          }
        }
      }
    }
    return captures.remedy(fault, evidence.param());
  }
}
