package dev.faultline.internal.rules;

import dev.faultline.ErrorCode;
import dev.faultline.internal.read.Evidence;
import dev.faultline.internal.words.Hits;
import dev.faultline.internal.words.WordSequence;
import dev.faultline.v1.Basis;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the rule of the highest rank that holds for one report. */
public final class Judge {
  /** The facts that a rule's conditions can ask about. They are found only when one does. */
  public interface Facts {
    @Nullable Duration statedWait();

    /** Whether the request alone needs more tokens than the stated limit. */
    boolean isOverLimit();
  }

  private static final Verdict UNKNOWN =
      new Verdict("unknown", Rule.Outcome.of(ErrorCode.PROVIDER_OTHER), Basis.BASIS_NONE, () -> "");

  /** What the providers' SDKs call every 403, a bad key's too. */
  private static final String ANY_403 = "PermissionDeniedError";

  /** The position of what is not among the words: it comes after them all. */
  private static final int NOWHERE = Integer.MAX_VALUE;

  /** A rule that holds, and the number of words before its evidence. */
  private record Claim(
      RuleBook.IndexedRule entry, Basis basis, Supplier<String> evidence, int position) {
    Verdict verdict() {
      return new Verdict(entry.rule().id(), entry.rule().outcome(), basis, evidence);
    }
  }

  private final ScannedEvidence reading;
  private final ScannedEvidence withEchoes;
  private final RuleBook book;
  private final Evidence evidence;
  private final String provider;
  private final Facts facts;

  public Judge(ScannedEvidence reading, String provider, Facts facts) {
    this.reading = reading;
    this.withEchoes = reading.forUntiered();
    this.book = reading.book;
    this.evidence = reading.evidence;
    this.provider = provider;
    this.facts = facts;
  }

  public Verdict decide() {
    Claim best = null;
    for (int i = nextCandidate(0); isRule(i); i = nextCandidate(i + 1)) {
      RuleBook.IndexedRule entry = book.entries.get(i);
      if (best != null
          && (entry.rank() != best.entry.rank() || !Tier.goesByPosition(entry.rank()))) {
        break;
      }
      Claim claim = claim(i);
      if (claim != null
          && (best == null || claim.position < best.position)
          && !isOverruled(entry)) {
        best = claim;
      }
    }
    int rank = best == null ? -1 : best.entry.rank();
    Claim byClass = byClassName(0, book.untiered, rank);
    byClass = byClass != null ? byClass : byClassName(book.untiered, book.entries.size(), rank);
    return byClass != null ? byClass.verdict() : best != null ? best.verdict() : UNKNOWN;
  }

  private ScannedEvidence readBy(int rule) {
    return rule < book.untiered ? withEchoes : reading;
  }

  private int nextCandidate(int from) {
    int next = readBy(from).candidates.nextSetBit(from);
    boolean pastUntiered = from < book.untiered && (next < 0 || next >= book.untiered);
    return pastUntiered ? reading.candidates.nextSetBit(book.untiered) : next;
  }

  private boolean isOverruled(RuleBook.IndexedRule entry) {
    List<Integer> winners = entry.overruledBy();
    for (int i = 0; i < winners.size(); i++) {
      int winner = winners.get(i);
      if (readBy(winner).candidates.get(winner) && claim(winner) != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Claim claim(int number) {
    RuleBook.IndexedRule entry = book.entries.get(number);
    Claim claim = book.signless.get(number) ? byConditions(entry) : bySign(entry, number);
    return claim != null && holds(entry, readBy(number).hits) ? claim : null;
  }

  private Claim byConditions(RuleBook.IndexedRule entry) {
    Map<String, String> headers = entry.rule().conditions().headers();
    int status = evidence.status();
    return headers.isEmpty()
        ? new Claim(
            entry,
            Basis.BASIS_STATUS,
            () -> status == 0 ? "no status" : "status " + status,
            NOWHERE)
        : new Claim(entry, Basis.BASIS_STRUCTURED_CODE, () -> "headers " + headers, NOWHERE);
  }

  private @Nullable Claim bySign(RuleBook.IndexedRule entry, int number) {
    Rule.Signs signs = entry.rule().signs();
    String reason = evidence.finishReason();
    if (!signs.finishReasons().isEmpty() && book.withFinishReason(reason).get(number)) {
      return new Claim(
          entry, Basis.BASIS_STRUCTURED_CODE, () -> "finish reason " + reason, NOWHERE);
    }
    ScannedEvidence read = readBy(number);
    for (int i = 0; !signs.codes().isEmpty() && i < read.words.names().size(); i++) {
      WordSequence.Name name = read.words.names().get(i);
      if (book.withCode(name.identity()).get(number)) {
        return new Claim(entry, basis(name.structured()), name::spelling, name.position());
      }
    }
    return byWording(entry, read.hits);
  }

  private @Nullable Claim byWording(RuleBook.IndexedRule entry, Hits hits) {
    Hits.Match match = hits.earliest(entry.wording());
    if (match == null || (hits == reading.hits && isWrappersGuess(entry, match))) {
      return null;
    }
    int position = match.isLabel() ? NOWHERE - 1 : match.position();
    return new Claim(entry, basis(match.isStructured()), match::spelling, position);
  }

  /** Around an error that has its own message and a telling status, other words are a guess. */
  private boolean isWrappersGuess(RuleBook.IndexedRule entry, Hits.Match match) {
    return match.position() >= reading.firstWrapperWord
        && evidence.status() / 100 == 4
        && entry.rank() < Tier.PROVIDER.rank
        && !match.isStructured();
  }

  private static Basis basis(boolean structured) {
    return structured ? Basis.BASIS_STRUCTURED_CODE : Basis.BASIS_WORDING;
  }

  /** Tries the rules from one number up to another on the names of exceptions' classes. */
  private @Nullable Claim byClassName(int from, int to, int rankToBeat) {
    List<String> names = readBy(from).words.classNames();
    if (from == to
        || names.isEmpty()
        || Tier.asClassName(book.entries.get(from).rank()) <= rankToBeat) {
      return null;
    }
    boolean any403 = evidence.status() == 403 && from >= book.untiered;
    WordSequence words = new WordSequence(32);
    for (String name : names) {
      words.addPlain(any403 && name.equals(ANY_403) ? "" : name);
    }
    Hits hits = book.phrases.scan(words);
    BitSet candidates = hits.candidates();
    candidates.and(book.byStatus[evidence.status()]);
    for (int i = candidates.nextSetBit(from); i >= 0 && i < to; i = candidates.nextSetBit(i + 1)) {
      RuleBook.IndexedRule entry = book.entries.get(i);
      if (Tier.asClassName(entry.rank()) <= rankToBeat) {
        return null;
      }
      Claim claim = byWording(entry, hits);
      if (claim != null && holds(entry, readBy(i).hits) && !isOverruled(entry)) {
        return claim;
      }
    }
    return null;
  }

  private boolean isRule(int number) {
    return number >= 0 && number < book.entries.size();
  }

  private boolean isFromAny(List<ProviderName> providers) {
    for (ProviderName each : providers) {
      if (each.sent(provider, evidence)) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(RuleBook.IndexedRule entry, Hits hits) {
    Rule.Conditions conditions = entry.rule().conditions();
    for (Map.Entry<String, String> header : conditions.headers().entrySet()) {
      if (!evidence.headers().get(header.getKey()).equalsIgnoreCase(header.getValue())) {
        return false;
      }
    }
    return (entry.with().isEmpty() || hits.matches(entry.with()))
        && !hits.matches(entry.unless())
        && (entry.providers().isEmpty() || isFromAny(entry.providers()))
        && waitIs(conditions.waitOver(), 1)
        && waitIs(conditions.waitUnder(), -1)
        && (!conditions.overLimit() || facts.isOverLimit());
  }

  private boolean waitIs(@Nullable Duration bound, int sign) {
    if (bound == null) {
      return true;
    }
    Duration wait = facts.statedWait();
    return wait != null && Integer.signum(wait.compareTo(bound)) == sign;
  }
}
