package dev.faultline.internal.rules;

import dev.faultline.internal.remedy.RemedyBook;
import dev.faultline.internal.words.LongMap;
import dev.faultline.internal.words.PatternSyntax.Parsed;
import dev.faultline.internal.words.PhraseIndex;
import dev.faultline.internal.words.WordPatterns;
import dev.faultline.internal.words.WordSequence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Users' rules and the built-in ones, in order of precedence, with the indexes that find them. */
public final class RuleBook {
  /** A rule with its patterns compiled. */
  record IndexedRule(
      Rule rule,
      int rank,
      List<Integer> overruledBy,
      List<ProviderName> providers,
      WordPatterns wording,
      WordPatterns with,
      WordPatterns unless) {}

  /** A fact's patterns. Facts are numbered on from the rules, and found by the same scan. */
  record FactEntry(int number, WordPatterns patterns) {}

  private static final BitSet NONE = new BitSet();

  final List<IndexedRule> entries = new ArrayList<>();
  final Map<Fact, FactEntry> facts = new EnumMap<>(Fact.class);
  final PhraseIndex phrases;

  /** The rules that have conditions alone, and so are always tried. */
  final BitSet signless = new BitSet();

  /** For each status, or 0 for none, the numbers that it does not rule out. */
  final BitSet[] byStatus = new BitSet[RuleParser.STATUSES];

  /** How many rules have no tier. They are users', and come first. */
  final int untiered;

  final RemedyBook remedies;

  private final ProviderTable providers;
  private final ReplyTable replies;
  private final LongMap codeSlots = new LongMap();
  private final List<BitSet> byCode = new ArrayList<>(List.of(NONE));
  private final Map<String, BitSet> byFinishReason = new HashMap<>();

  public RuleBook(RuleFiles users) {
    providers = new ProviderTable(users.providers(), BuiltIn.files().providers());
    replies = new ReplyTable(providers);
    remedies = new RemedyBook(users.remedies(), BuiltIn::remedies);
    PhraseIndex.Builder index = new PhraseIndex.Builder();
    List<Rule> rules = new ArrayList<>(ordered(users.rules()));
    rules.addAll(ordered(BuiltIn.files().rules()));
    // The sort is stable, so within a tier a user's rules come first.
    rules.sort(Comparator.comparingInt(rule -> -rule.precedence().rank()));
    add(rules, index);
    untiered = (int) entries.stream().filter(entry -> entry.rank() >= Tier.ABOVE_ALL).count();
    for (Map.Entry<Fact, List<Parsed>> fact : BuiltIn.FACTS.entrySet()) {
      int number = entries.size() + facts.size();
      facts.put(fact.getKey(), new FactEntry(number, index.add(fact.getValue(), number)));
    }
    phrases = index.build();
    for (int status = 0; status < byStatus.length; status++) {
      byStatus[status] = new BitSet();
      byStatus[status].set(0, entries.size() + facts.size());
    }
    for (int number = 0; number < entries.size(); number++) {
      BitSet statuses = entries.get(number).rule().conditions().statuses();
      for (int s = statuses.nextClearBit(0);
          s < byStatus.length;
          s = statuses.nextClearBit(s + 1)) {
        byStatus[s].clear(number);
      }
    }
  }

  public ProviderTable providers() {
    return providers;
  }

  public ReplyTable replies() {
    return replies;
  }

  /** Whether some rule makes a failure of this finish reason, from the provider of the hint. */
  public boolean knowsFinishReason(String reason, String hint) {
    BitSet rules = withFinishReason(reason);
    for (int i = rules.nextSetBit(0); i >= 0; i = rules.nextSetBit(i + 1)) {
      List<ProviderName> from = entries.get(i).providers();
      if (from.isEmpty()
          || from.stream().anyMatch(name -> name.isIn(hint, ProviderName.squash(hint)))) {
        return true;
      }
    }
    return false;
  }

  BitSet withFinishReason(String reason) {
    return byFinishReason.getOrDefault(reason.toLowerCase(Locale.ROOT), NONE);
  }

  BitSet withCode(long identity) {
    return byCode.get(codeSlots.get(identity));
  }

  /** Ties go by id, so that the order of files never matters. */
  private static List<Rule> ordered(List<Rule> rules) {
    return rules.stream()
        .sorted(Comparator.comparing(Rule::isTabled).thenComparing(Rule::id))
        .toList();
  }

  private void add(List<Rule> rules, PhraseIndex.Builder index) {
    List<List<Integer>> overruledBy = new Overrulings(rules).winners();
    for (Rule rule : rules) {
      int number = entries.size();
      entries.add(
          new IndexedRule(
              rule,
              rule.precedence().rank(),
              overruledBy.get(number),
              rule.conditions().providers().stream().map(providers::named).toList(),
              index.add(rule.signs().wording(), number),
              index.add(rule.conditions().with(), -1),
              index.add(rule.conditions().unless(), -1)));
      signless.set(number, rule.signs().isEmpty());
      for (String code : rule.signs().codes()) {
        long identity = WordSequence.identityOf(code);
        if (codeSlots.get(identity) == 0) {
          codeSlots.put(identity, byCode.size());
          byCode.add(new BitSet());
        }
        withCode(identity).set(number);
      }
      for (String reason : rule.signs().finishReasons()) {
        byFinishReason
            .computeIfAbsent(reason.toLowerCase(Locale.ROOT), r -> new BitSet())
            .set(number);
      }
    }
  }
}
