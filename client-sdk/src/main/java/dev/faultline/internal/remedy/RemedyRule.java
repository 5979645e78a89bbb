package dev.faultline.internal.remedy;

import dev.faultline.ErrorCode;
import dev.faultline.RemedyKind;
import dev.faultline.internal.words.PatternSyntax.Parsed;
import dev.faultline.v1.ClassifyRequest;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One remedy, as its file states it. {@code docs/remedies.md} describes each field.
 *
 * @param kind null where the words that it matches settle nothing, whatever later ones would find
 * @param ownRule whether it belongs to the rule of the same id, and holds only where that decides
 * @param parameter fixed, or null where it is to be found; and likewise {@code value}
 */
public record RemedyRule(
    String id,
    String file,
    @Nullable RemedyKind kind,
    Set<ErrorCode> codes,
    boolean ownRule,
    List<SlotPattern> wording,
    List<SlotPattern> details,
    List<Parsed> with,
    List<Parsed> unless,
    @Nullable String parameter,
    @Nullable String value,
    List<RemedyExample> examples) {

  /** An input that must get this remedy. A detail that is null goes unchecked. */
  public record RemedyExample(
      int line,
      Supplier<ClassifyRequest> request,
      @Nullable String parameter,
      @Nullable String value) {}

  public static boolean needsParameter(RemedyKind kind) {
    return kind == RemedyKind.DROP_PARAMETER
        || kind == RemedyKind.RENAME_PARAMETER
        || kind == RemedyKind.SET_PARAMETER;
  }

  public static boolean needsValue(RemedyKind kind) {
    return kind == RemedyKind.RENAME_PARAMETER
        || kind == RemedyKind.SET_PARAMETER
        || kind == RemedyKind.USE_MODEL;
  }

  public static boolean takesValue(RemedyKind kind) {
    return needsValue(kind)
        || kind == RemedyKind.LOWER_MAX_TOKENS
        || kind == RemedyKind.SPLIT_REQUEST;
  }
}
