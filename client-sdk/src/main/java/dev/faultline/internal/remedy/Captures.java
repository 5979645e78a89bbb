package dev.faultline.internal.remedy;

import dev.faultline.ErrorCode;
import dev.faultline.Remedy;
import dev.faultline.RemedyKind;
import dev.faultline.internal.words.Hits;
import dev.faultline.v1.FaultOrBuilder;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one remedy's patterns captured, and the remedy that follows from it. */
final class Captures {
  private final RemedyRule rule;
  private final RemedyKind kind;
  private final Map<Slot, String> slots = new EnumMap<>(Slot.class);

  Captures(RemedyRule rule, RemedyKind kind) {
    this.rule = rule;
    this.kind = kind;
  }

  /**
   * Fills the slots that are still empty, but only if every slot of the pattern can be read. The
   * word patterns' own {@code <n>}, which alone can follow a sign such as ">", is a value too.
   */
  boolean fill(SlotPattern pattern, Hits.Match match) {
    for (int term = 0; term < match.terms(); term++) {
      if (SlotReader.isInModelName(match.span(term))) {
        return false;
      }
    }
    List<SlotPattern.Capture> captures = pattern.captures();
    String[] read = new String[captures.size()];
    SlotReader reader = new SlotReader(kind, match);
    for (int i = 0; i < read.length; i++) {
      read[i] = reader.read(captures.get(i));
      if (read[i] == null) {
        return false;
      }
    }
    // Of two captures for one slot, the later counts.
    for (int i = read.length - 1; i >= 0; i--) {
      slots.putIfAbsent(captures.get(i).slot().home(), read[i]);
    }
    long count = match.sum();
    if (count > 0) {
      slots.putIfAbsent(Slot.VALUE, Long.toString(count));
    }
    return true;
  }

  boolean lacksAnyOf(SlotPattern pattern) {
    for (SlotPattern.Capture capture : pattern.captures()) {
      if (!slots.containsKey(capture.slot().home())) {
        return true;
      }
    }
    return pattern.captures().isEmpty() && !slots.containsKey(Slot.VALUE);
  }

  /** Returns null unless all that the kind needs is there, and makes sense. */
  @Nullable Remedy remedy(FaultOrBuilder fault, String faultyField) {
    String parameter = RemedyRule.needsParameter(kind) ? parameter(faultyField) : "";
    String found = value(fault);
    if (parameter == null || found == null) {
      return null;
    }
    String value = rule.value() != null ? rule.value() : found;
    boolean lacksValue = RemedyRule.needsValue(kind) && value.isEmpty();
    boolean idle =
        (kind == RemedyKind.RENAME_PARAMETER && value.equals(parameter))
            || (kind == RemedyKind.USE_MODEL && value.equals(fault.getModel()));
    return lacksValue || idle ? null : new Remedy(kind, parameter, value);
  }

  private @Nullable String parameter(String faultyField) {
    if (rule.parameter() != null) {
      return rule.parameter();
    }
    String name = slots.getOrDefault(Slot.PARAMETER, faultyField);
    boolean fits =
        ParameterNames.isPath(name)
            && (kind == RemedyKind.RENAME_PARAMETER || ParameterNames.isOptional(name))
            && !(kind == RemedyKind.SET_PARAMETER && ParameterNames.isAllowance(name));
    return fits ? name : null;
  }

  /** Returns "" where none is known, and null where the numbers rule the remedy out. */
  private @Nullable String value(FaultOrBuilder fault) {
    String stated = slots.get(Slot.VALUE);
    return switch (kind) {
      case SET_PARAMETER -> stated != null ? stated : boundPassed();
      case LOWER_MAX_TOKENS -> "0".equals(stated) ? null : stated != null ? stated : room(fault);
      case SPLIT_REQUEST -> "0".equals(stated) ? null : stated != null ? stated : "";
      default -> stated != null ? stated : "";
    };
  }

  /** Where the error does not say what was sent, nobody sends less than a least of zero. */
  private @Nullable String boundPassed() {
    String least = slots.get(Slot.LEAST);
    String most = slots.get(Slot.MOST);
    String sent = slots.get(Slot.SENT);
    if (least == null || most == null) {
      return "";
    }
    if (least.startsWith(ValueTokens.OPEN)) {
      return sent != null && compare(sent, most) > 0 ? most : null;
    }
    if (sent == null) {
      return compare(least, "0") <= 0 ? most : null;
    }
    return compare(sent, least) < 0 ? least : compare(sent, most) > 0 ? most : null;
  }

  /** The model's cap, or what a prompt that fits leaves of the window. */
  private @Nullable String room(FaultOrBuilder fault) {
    String input = slots.get(Slot.INPUT);
    String output = slots.get(Slot.OUTPUT);
    if (input == null && output == null) {
      boolean isCap = fault.getCode() == ErrorCode.PROVIDER_OUTPUT_LIMIT.toProto();
      return isCap && fault.hasTokenLimit() ? Long.toString(fault.getTokenLimit()) : "";
    }
    long prompt =
        output != null && fault.hasTokensRequested()
            ? fault.getTokensRequested() - Long.parseLong(output)
            : input != null ? Long.parseLong(input) : -1;
    long room = fault.getTokenLimit() - prompt;
    boolean helps = output == null || room < Long.parseLong(output);
    return prompt >= 0 && room > 0 && helps ? Long.toString(room) : null;
  }

  private static int compare(String a, String b) {
    return new BigDecimal(a).compareTo(new BigDecimal(b));
  }
}
