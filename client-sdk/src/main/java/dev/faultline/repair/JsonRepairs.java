package dev.faultline.repair;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.faultline.FaultException;
import dev.faultline.Remedy;
import dev.faultline.RemedyKind;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Applies a fault's {@link Remedy} to a JSON body of OpenAI's Chat Completions or Responses,
 * Anthropic's Messages or Gemini. Instances are immutable.
 *
 * <pre>{@code
 * Gateway.<String, String>builder()
 *     .target("openai", adapter)
 *     .repair(JsonRepairs.of(DROP_PARAMETER, RENAME_PARAMETER, PAIR_TOOL_CALLS))
 *     .build();
 * }</pre>
 *
 * <p>A remedy is the provider's word, and is not trusted. Unless told to by name, no repair drops
 * the model, the conversation, tools, a response format or a maximum, and only well-known sampling
 * parameters are set or renamed. No repair raises a limit. A body that is not one JSON object, or
 * that gives a member twice, is left alone.
 */
public final class JsonRepairs implements Repair<String> {
  private static final Set<RemedyKind> READY =
      EnumSet.of(
          RemedyKind.DROP_PARAMETER,
          RemedyKind.RENAME_PARAMETER,
          RemedyKind.SET_PARAMETER,
          RemedyKind.LOWER_MAX_TOKENS,
          RemedyKind.STRIP_REASONING,
          RemedyKind.PAIR_TOOL_CALLS,
          RemedyKind.REMOVE_EMPTY_CONTENT);

  private static final Set<String> INSTRUCTING = Set.of("system", "developer");

  private final Set<RemedyKind> kinds;
  private final ParameterEdits parameters;

  private JsonRepairs(Set<RemedyKind> kinds, ParameterEdits parameters) {
    this.kinds = kinds;
    this.parameters = parameters;
  }

  /**
   * Returns the repairs of these kinds, and of no other.
   *
   * @throws IllegalArgumentException for a kind that has no ready repair
   */
  public static JsonRepairs of(RemedyKind first, RemedyKind... more) {
    Set<RemedyKind> kinds = EnumSet.of(first, more);
    for (RemedyKind kind : kinds) {
      if (!READY.contains(kind)) {
        throw new IllegalArgumentException(kind + " has no ready repair; these have: " + READY);
      }
    }
    return new JsonRepairs(kinds, ParameterEdits.DEFAULT);
  }

  /** Also lets a provider have this parameter, or a part of it, dropped: {@code tools}, say. */
  public JsonRepairs mayDrop(String path) {
    require(RemedyKind.DROP_PARAMETER, path);
    return with(
        plus(parameters.droppable(), JsonBodies.fold(path)),
        parameters.settable(),
        parameters.renamable());
  }

  /** Also lets a provider choose this parameter's value, where the request has it. */
  public JsonRepairs maySet(String path) {
    require(RemedyKind.SET_PARAMETER, path);
    return with(
        parameters.droppable(),
        plus(parameters.settable(), JsonBodies.fold(path)),
        parameters.renamable());
  }

  /** Also lets a provider have this parameter's value moved to that name. */
  public JsonRepairs mayRename(String from, String to) {
    require(RemedyKind.RENAME_PARAMETER, from);
    require(RemedyKind.RENAME_PARAMETER, to);
    return with(
        parameters.droppable(),
        parameters.settable(),
        plus(parameters.renamable(), ParameterEdits.renaming(from, to)));
  }

  @Override
  public Optional<String> mend(String request, FaultException fault) {
    return fault
        .remedy()
        .filter(remedy -> kinds.contains(remedy.kind()))
        .flatMap(remedy -> parse(request).filter(body -> edit(body, remedy)))
        .map(JsonBodies::print);
  }

  @Override
  public String model(String request) {
    return JsonBodies.topLevelText(request, "model");
  }

  /** A later request is changed only if it has what this one was refused for. */
  @Override
  public Optional<UnaryOperator<String>> lesson(String refused, FaultException fault) {
    Remedy remedy = fault.remedy().filter(each -> kinds.contains(each.kind())).orElse(null);
    JsonObject first = parse(refused).orElse(null);
    if (remedy == null
        || first == null
        || Repair.super.lesson(refused, fault).isEmpty()
        || (remedy.kind() == RemedyKind.LOWER_MAX_TOKENS && remedy.value().isEmpty())) {
      return Optional.empty();
    }
    RefusedFeatures cause = new RefusedFeatures(first, remedy, fault.fault().getProviderMessage());
    return Optional.of(
        later ->
            parse(later)
                .filter(cause::recurIn)
                .filter(body -> edit(body, remedy))
                .map(JsonBodies::print)
                .orElse(later));
  }

  private boolean edit(JsonObject body, Remedy remedy) {
    return switch (remedy.kind()) {
      case DROP_PARAMETER -> parameters.drop(body, remedy.parameter());
      case RENAME_PARAMETER -> parameters.rename(body, remedy.parameter(), remedy.value());
      case SET_PARAMETER -> parameters.set(body, remedy.parameter(), remedy.value());
      case LOWER_MAX_TOKENS -> OutputAllowance.lower(body, remedy.value());
      case STRIP_REASONING -> editHistory(body, HistoryEdits::stripReasoning);
      case PAIR_TOOL_CALLS -> editHistory(body, ToolPairing::pair);
      case REMOVE_EMPTY_CONTENT -> editHistory(body, HistoryEdits::removeEmptyContent);
      default -> false;
    };
  }

  /** An edit that would leave no conversation, or only its instructions, is no repair. */
  private static boolean editHistory(JsonObject body, Consumer<JsonObject> edit) {
    JsonElement before = body.deepCopy();
    edit.accept(body);
    return !body.equals(before)
        && HistoryEdits.HISTORIES.stream()
            .flatMap(name -> JsonBodies.elements(body, name).stream())
            .anyMatch(turn -> !INSTRUCTING.contains(JsonBodies.text(turn, "role")));
  }

  private static Optional<JsonObject> parse(String request) {
    return JsonBodies.parse(request) instanceof JsonObject body
        ? Optional.of(body)
        : Optional.empty();
  }

  private void require(RemedyKind kind, String path) {
    if (!kinds.contains(kind)) {
      throw new IllegalStateException(kind + " is not among the kinds that were turned on");
    }
    if (!path.matches("[\\w-]+(\\.[\\w-]+)*")) {
      throw new IllegalArgumentException("expected names joined by dots, not \"" + path + "\"");
    }
  }

  private JsonRepairs with(Set<String> droppable, Set<String> settable, Set<String> renamable) {
    return new JsonRepairs(kinds, new ParameterEdits(droppable, settable, renamable));
  }

  private static Set<String> plus(Set<String> names, String name) {
    Set<String> all = new HashSet<>(names);
    all.add(name);
    return Set.copyOf(all);
  }
}
