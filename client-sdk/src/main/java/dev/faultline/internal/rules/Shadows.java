package dev.faultline.internal.rules;

import dev.faultline.internal.words.PatternSyntax.Parsed;
import dev.faultline.internal.words.WordSequence;
import java.time.Duration;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Proves that a rule can never decide: it contradicts itself, or others always come first. */
public final class Shadows {
  private final RuleBook book;
  private final int number;
  private final RuleBook.IndexedRule entry;
  private final Rule.Conditions conditions;
  private final Set<String> winners = new LinkedHashSet<>();

  private Shadows(RuleBook book, int number) {
    this.book = book;
    this.number = number;
    entry = book.entries.get(number);
    conditions = entry.rule().conditions();
  }

  /** Returns the reason, or an empty string where the rule may decide. */
  public static String whyNeverDecides(RuleBook book, Rule rule) {
    int number = book.entries.stream().map(RuleBook.IndexedRule::rule).toList().indexOf(rule);
    return new Shadows(book, number).reason();
  }

  private String reason() {
    Rule.Signs signs = entry.rule().signs();
    List<Parsed> wording = signs.wording().stream().filter(sign -> !isExcluded(sign)).toList();
    if (conditions.statuses().isEmpty()) {
      return "not_status rules out each of its statuses";
    } else if (conditions.waitOver() != null
        && conditions.waitUnder() != null
        && conditions.waitOver().compareTo(conditions.waitUnder()) >= 0) {
      return "no wait is both over wait_over and under wait_under";
    } else if ((!conditions.with().isEmpty()
            && conditions.with().stream().allMatch(this::isExcluded))
        || (!signs.isEmpty()
            && new Rule.Signs(signs.codes(), signs.finishReasons(), wording).isEmpty())) {
      return "its own \"unless\" matches wherever it does";
    }
    boolean always =
        (!signs.isEmpty() || isTaken(other -> false))
            && signs.codes().stream()
                .allMatch(code -> isTaken(book.withCode(WordSequence.identityOf(code))::get))
            && signs.finishReasons().stream()
                .allMatch(reason -> isTaken(book.withFinishReason(reason)::get))
            && wording.stream().allMatch(pattern -> isTaken(other -> hasWording(other, pattern)));
    return always ? String.join(" or ", winners) + " always comes first" : "";
  }

  private boolean isExcluded(Parsed pattern) {
    return conditions.unless().stream().anyMatch(pattern::implies);
  }

  private boolean hasWording(int other, Parsed pattern) {
    // Where position breaks the tie, a longer phrase may begin before a shorter one.
    boolean tied =
        book.entries.get(other).rank() == entry.rank() && Tier.goesByPosition(entry.rank());
    return book.entries.get(other).rule().signs().wording().stream()
        .anyMatch(theirs -> pattern.implies(theirs) && (!tied || theirs.implies(pattern)));
  }

  /** Whether, under each of the rule's statuses, a rule with this sign or with none wins. */
  private boolean isTaken(IntPredicate hasSign) {
    BitSet open = (BitSet) conditions.statuses().clone();
    for (int i = 0; i < book.entries.size() && !open.isEmpty(); i++) {
      RuleBook.IndexedRule other = book.entries.get(i);
      boolean signless =
          book.signless.get(i)
              && (other.rank() != entry.rank() || !Tier.goesByPosition(entry.rank()));
      boolean first =
          entry.overruledBy().contains(i) || (i < number && other.overruledBy().isEmpty());
      BitSet statuses = other.rule().conditions().statuses();
      if (first && open.intersects(statuses) && holdsToo(other) && (signless || hasSign.test(i))) {
        open.andNot(statuses);
        winners.add(other.rule().id());
      }
    }
    return open.isEmpty();
  }

  /** Whether the other rule's conditions, statuses apart, follow from this one's. */
  private boolean holdsToo(RuleBook.IndexedRule other) {
    Rule.Conditions theirs = other.rule().conditions();
    return (other.providers().isEmpty()
            || (!entry.providers().isEmpty() && other.providers().containsAll(entry.providers())))
        && conditions.headers().entrySet().containsAll(theirs.headers().entrySet())
        && (theirs.with().isEmpty()
            || (!conditions.with().isEmpty()
                && conditions.with().stream()
                    .allMatch(ours -> theirs.with().stream().anyMatch(ours::implies))))
        && theirs.unless().stream().allMatch(this::isExcluded)
        && isAsStrict(conditions.waitOver(), theirs.waitOver(), 1)
        && isAsStrict(conditions.waitUnder(), theirs.waitUnder(), -1)
        && (conditions.overLimit() || !theirs.overLimit());
  }

  private static boolean isAsStrict(@Nullable Duration ours, @Nullable Duration theirs, int sign) {
    return theirs == null || (ours != null && ours.compareTo(theirs) * sign >= 0);
  }
}
