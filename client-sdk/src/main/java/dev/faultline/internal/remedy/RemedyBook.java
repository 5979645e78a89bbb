package dev.faultline.internal.remedy;

import dev.faultline.ErrorCode;
import dev.faultline.Remedy;
import dev.faultline.internal.read.Evidence;
import dev.faultline.internal.words.WordSequence;
import dev.faultline.v1.FaultOrBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every remedy, filed by code. Their phrases are kept out of the rules' trie, so that a throttle or
 * an outage pays nothing for them, and an expired token only for its own few.
 */
public final class RemedyBook {
  /** The first remedy that holds; {@code remedy} is null where its kind is "none". */
  public record Choice(RemedyRule rule, @Nullable Remedy remedy) {}

  private final List<RemedyRule> users;
  private final Supplier<List<RemedyRule>> builtIn;

  /** Each is built when a fault first needs it, and is empty where the code has no remedy. */
  private final Map<ErrorCode, Optional<RemedyIndex>> byCode = new ConcurrentHashMap<>();

  /** Codes that have the same remedies share an index. */
  private final Map<List<String>, RemedyIndex> byRules = new ConcurrentHashMap<>();

  /** The earliest of the rules that holds gives the remedy. */
  public RemedyBook(List<RemedyRule> users, Supplier<List<RemedyRule>> builtIn) {
    this.users = users;
    this.builtIn = builtIn;
  }

  /** Finds the remedy for a fault whose token counts are set, and which {@code ruleId} decided. */
  public @Nullable Choice find(
      ErrorCode code, WordSequence words, Evidence evidence, String ruleId, FaultOrBuilder fault) {
    Optional<RemedyIndex> index = byCode.get(code);
    index = index != null ? index : byCode.computeIfAbsent(code, this::index);
    return index.isEmpty() ? null : index.get().find(words, evidence, ruleId, fault);
  }

  private Optional<RemedyIndex> index(ErrorCode code) {
    // No built-in remedy is for what clears by itself, so a throttle need not wait for their files.
    List<RemedyRule> shipped = code.isRetryable() ? List.of() : builtIn.get();
    List<RemedyRule> own =
        Stream.concat(users.stream(), shipped.stream())
            .filter(rule -> rule.codes().contains(code))
            .toList();
    if (own.stream().allMatch(rule -> rule.kind() == null)) {
      return Optional.empty();
    }
    List<String> key = own.stream().map(rule -> rule.file() + " " + rule.id()).toList();
    return Optional.of(byRules.computeIfAbsent(key, unused -> new RemedyIndex(own)));
  }
}
