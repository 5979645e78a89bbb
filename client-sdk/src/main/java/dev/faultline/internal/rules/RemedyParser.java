package dev.faultline.internal.rules;

import dev.faultline.ErrorCode;
import dev.faultline.RemedyKind;
import dev.faultline.internal.remedy.RemedyRule;
import dev.faultline.internal.remedy.Slot;
import dev.faultline.internal.remedy.SlotPattern;
import dev.faultline.internal.words.PatternSyntax;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the YAML of one remedy into a {@link RemedyRule}, or throws the first mistake in it. */
final class RemedyParser {
  private static final List<String> FIELDS_IN_A_RULE =
      List.of("kind", "parameter", "value", "wording", "details", "with", "unless");
  private static final List<String> FIELDS =
      Stream.concat(Stream.of("id", "for", "examples"), FIELDS_IN_A_RULE.stream()).toList();
  private static final List<String> EXAMPLE_FIELDS =
      Stream.concat(ExampleInput.FIELDS.stream(), Stream.of("parameter", "value")).toList();

  /** A refusal that no rule knows is still a refusal. */
  private static final Set<ErrorCode> REFUSALS =
      EnumSet.of(
          ErrorCode.PROVIDER_INVALID_REQUEST,
          ErrorCode.PROVIDER_UNSUPPORTED_FEATURE,
          ErrorCode.PROVIDER_OTHER);

  private final Node node;
  private final String file;
  private final PatternSyntax syntax;

  RemedyParser(Node node, String file, PatternSyntax syntax) {
    this.node = node;
    this.file = file;
    this.syntax = syntax;
  }

  /** Reads an item of a file's {@code remedies}. */
  RemedyRule standing(String provider, List<RemedyRule> earlier) {
    node.members(FIELDS);
    if (node.list("wording").isEmpty() && node.list("for").isEmpty()) {
      throw node.mistake("the remedy would hold for every refusal; give it wording");
    }
    Set<ErrorCode> codes = EnumSet.noneOf(ErrorCode.class);
    for (Node code : node.list("for")) {
      boolean group = code.text().equals("refusals");
      codes.addAll(group ? REFUSALS : Set.of(RuleParser.code(code.text(), code)));
    }
    List<RemedyRule.RemedyExample> examples = new ArrayList<>();
    for (Node example : node.list("examples")) {
      examples.add(
          new RemedyRule.RemedyExample(
              example.line,
              ExampleInput.parse(example, EXAMPLE_FIELDS, provider),
              text(example, "parameter"),
              text(example, "value")));
    }
    String id = RuleParser.id(node.required("id", "remedy"));
    for (RemedyRule other : earlier) {
      if (other.id().equals(id)) {
        throw node.mistake("the id \"" + id + "\" is taken in " + other.file());
      }
    }
    return parse(id, codes.isEmpty() ? REFUSALS : codes, false, examples);
  }

  /** Reads a rule's {@code remedy}. The rule's examples must get it too. */
  RemedyRule of(Rule rule) {
    if (node.isText()) {
      throw node.mistake("expected a remedy such as {kind: DROP_PARAMETER, parameter: seed}");
    }
    node.members(FIELDS_IN_A_RULE);
    List<RemedyRule.RemedyExample> examples =
        rule.examples().stream()
            .map(
                example ->
                    new RemedyRule.RemedyExample(example.line(), example.request(), null, null))
            .toList();
    return parse(rule.id(), Set.of(rule.outcome().code()), true, examples);
  }

  private RemedyRule parse(
      String id, Set<ErrorCode> codes, boolean ownRule, List<RemedyRule.RemedyExample> examples) {
    Node name = node.required("kind", "remedy");
    RemedyRule rule =
        new RemedyRule(
            id,
            file,
            name.text().equalsIgnoreCase("none") ? null : name.choice("kind", RemedyKind.values()),
            codes,
            ownRule,
            patterns("wording"),
            patterns("details"),
            RuleParser.patterns(node.list("with"), syntax),
            RuleParser.patterns(node.list("unless"), syntax),
            text(node, "parameter"),
            text(node, "value"),
            examples);
    checkDetails(rule, name);
    return rule;
  }

  private void checkDetails(RemedyRule rule, Node name) {
    RemedyKind kind = rule.kind();
    boolean hasValue = rule.value() != null || fills(rule, Slot.VALUE) || fills(rule, Slot.MOST);
    if ((rule.parameter() != null || fills(rule, Slot.PARAMETER))
        && (kind == null || !RemedyRule.needsParameter(kind))) {
      throw name.mistake(name.text() + " has no parameter");
    }
    if (hasValue && (kind == null || !RemedyRule.takesValue(kind))) {
      throw name.mistake(name.text() + " has no value");
    }
    if (!hasValue && kind != null && RemedyRule.needsValue(kind)) {
      throw name.mistake(kind + " needs a \"value\", or <value> in a pattern");
    }
    String value = rule.value();
    if (kind == RemedyKind.SET_PARAMETER && value != null && !isJsonValue(value)) {
      throw name.mistake("the value of SET_PARAMETER is JSON, so write a text as '\"low\"'");
    }
    if (kind != null
        && !RemedyRule.needsValue(kind)
        && value != null
        && !value.matches("[0-9]{0,15}")) {
      throw name.mistake("the value of " + kind + " is a whole number");
    }
  }

  private static boolean isJsonValue(String text) {
    return text.matches("(?s)true|false|null|-?[0-9][0-9.eE+-]*|\".*\"|\\{.*}|\\[.*]");
  }

  private static boolean fills(RemedyRule rule, Slot slot) {
    return Stream.concat(rule.wording().stream(), rule.details().stream())
        .anyMatch(pattern -> pattern.fills(slot));
  }

  private List<SlotPattern> patterns(String name) {
    List<SlotPattern> patterns = new ArrayList<>();
    for (Node pattern : node.list(name)) {
      try {
        patterns.add(SlotPattern.parse(pattern.text(), syntax));
      } catch (IllegalArgumentException e) {
        throw pattern.mistake("bad pattern: " + e.getMessage());
      }
    }
    return patterns;
  }

  private static @Nullable String text(Node owner, String name) {
    Node member = (owner.hasMembers() ? owner.members() : Map.<String, Node>of()).get(name);
    return member == null ? null : member.text();
  }
}
