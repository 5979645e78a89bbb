package dev.faultline.internal.rules;

import dev.faultline.internal.read.Evidence;
import dev.faultline.internal.read.Passage;
import dev.faultline.internal.remedy.RemedyBook;
import dev.faultline.internal.words.Hits;
import dev.faultline.internal.words.TextSpan;
import dev.faultline.internal.words.WordPatterns;
import dev.faultline.internal.words.WordSequence;
import dev.faultline.v1.FaultOrBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** The evidence of one report as words, scanned once for the phrases of every rule and fact. */
public final class ScannedEvidence {
  private static final int MAX_MATCHES = 8;

  final RuleBook book;
  final Evidence evidence;
  final WordSequence words;
  final Hits hits;

  /** The numbers of the rules and facts that can match. */
  final BitSet candidates;

  /** The words from this one on are those of whatever wraps the innermost message. */
  final int firstWrapperWord;

  public ScannedEvidence(RuleBook book, Evidence evidence) {
    this(book, evidence, false);
  }

  private ScannedEvidence(RuleBook book, Evidence evidence, boolean withEchoes) {
    this.book = book;
    this.evidence = evidence;
    int characters = 0;
    for (Passage passage : evidence.passages()) {
      characters += passage.text().length();
    }
    words = new WordSequence(characters + 24 * evidence.codes().size());
    // The innermost comes first, and a code before the message beside it.
    int wrapper = Integer.MAX_VALUE;
    boolean codesDue = true;
    for (Passage passage : evidence.passages()) {
      if (codesDue && passage.depth() <= evidence.codeDepth()) {
        evidence.codes().forEach(words::addCode);
        codesDue = false;
      }
      if (passage.depth() < evidence.messageDepth()) {
        wrapper = Math.min(wrapper, words.size());
      }
      words.addProse(passage.text(), withEchoes ? passage.text() : passage.said());
    }
    if (codesDue) {
      evidence.codes().forEach(words::addCode);
    }
    if (withEchoes) {
      evidence.echoed().codes().forEach(words::addCode);
      evidence.echoed().texts().forEach(text -> words.addProse(text, text));
    }
    firstWrapperWord = wrapper;
    hits = book.phrases.scan(words);
    candidates = hits.candidates();
    candidates.or(book.signless);
    for (WordSequence.Name name : words.names()) {
      candidates.or(book.withCode(name.identity()));
    }
    if (!evidence.finishReason().isEmpty()) {
      candidates.or(book.withFinishReason(evidence.finishReason()));
    }
    candidates.and(book.byStatus[evidence.status()]);
  }

  /** What rules with no tier read: the same, with whatever the error only repeats. */
  ScannedEvidence forUntiered() {
    return book.untiered > 0 && evidence.hasEchoes()
        ? new ScannedEvidence(book, evidence, true)
        : this;
  }

  public Evidence evidence() {
    return evidence;
  }

  public ProviderTable providers() {
    return book.providers();
  }

  /** The remedy for a fault that has its code and its token counts. */
  public RemedyBook.@Nullable Choice remedy(Verdict verdict, FaultOrBuilder fault) {
    return book.remedies.find(verdict.outcome().code(), words, evidence, verdict.ruleId(), fault);
  }

  /** Whether any of a fact's patterns matches. */
  public boolean has(Fact fact) {
    return hits.matches(patterns(fact));
  }

  /** The number that the first matching pattern captures, 0 if it captures none, else -1. */
  public long number(Fact fact) {
    WordPatterns patterns = patterns(fact);
    for (int i = hits.nextPossible(patterns, 0); i >= 0; i = hits.nextPossible(patterns, i + 1)) {
      Hits.Match match = hits.first(1, patterns, i);
      if (match != null) {
        return match.sum();
      }
    }
    return -1;
  }

  /** The first number that a fact's patterns capture and that passes the test, else -1. */
  public long number(Fact fact, LongPredicate test) {
    WordPatterns patterns = patterns(fact);
    for (int i = hits.nextPossible(patterns, 0); i >= 0; i = hits.nextPossible(patterns, i + 1)) {
      for (Hits.Match match = hits.first(MAX_MATCHES, patterns, i);
          match != null;
          match = match.next()) {
        if (test.test(match.sum())) {
          return match.sum();
        }
      }
    }
    return -1;
  }

  /** Where a fact's patterns end, each in its passage's text with the echoes blotted out. */
  public List<TextSpan> places(Fact fact) {
    List<TextSpan> places = new ArrayList<>(0);
    WordPatterns patterns = patterns(fact);
    for (int i = hits.nextPossible(patterns, 0); i >= 0; i = hits.nextPossible(patterns, i + 1)) {
      for (Hits.Match match = hits.first(MAX_MATCHES, patterns, i);
          match != null;
          match = match.next()) {
        TextSpan span = match.span(match.terms() - 1);
        for (Passage passage : evidence.passages()) {
          if (passage.text().equals(span.text())) {
            places.add(new TextSpan(passage.said(), span.start(), span.end()));
          }
        }
      }
    }
    return places;
  }

  private WordPatterns patterns(Fact fact) {
    RuleBook.FactEntry entry = Objects.requireNonNull(book.facts.get(fact));
    return candidates.get(entry.number()) ? entry.patterns() : WordPatterns.NONE;
  }
}
