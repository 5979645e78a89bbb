package dev.faultline.internal.rules;

import dev.faultline.ErrorCode;
import dev.faultline.internal.read.EnvelopeField;
import dev.faultline.internal.reply.ReplyTerm;
import dev.faultline.v1.ClassifyRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns the YAML of one provider into a {@link Provider}, and its tables into rules. */
final class ProviderParser {
  private static final List<String> FIELDS =
      List.of(
          "id",
          "kind",
          "names",
          "hosts",
          "links",
          "marks",
          "models",
          "own_fields",
          "request_id_headers",
          "wait_headers",
          "envelope",
          "reply",
          "codes",
          "broad_codes",
          "finish_reasons",
          "own_finish_reasons",
          "examples");
  private static final List<String> EXAMPLE_FIELDS =
      Stream.concat(ExampleInput.FIELDS.stream(), Stream.of("code", "request_id", "wait")).toList();

  private final Node node;
  private final String file;
  private final String id;

  ProviderParser(Node node, String file) {
    node.members(FIELDS);
    this.node = node;
    this.file = file;
    id = RuleParser.id(node.required("id", "provider"));
  }

  Provider provider() {
    Node kind = node.members().get("kind");
    Map<String, Provider.WaitUnit> waits = new LinkedHashMap<>();
    table("wait_headers")
        .forEach((name, unit) -> waits.put(name, unit.choice("unit", Provider.WaitUnit.values())));
    return new Provider(
        id,
        file,
        kind == null ? Provider.Kind.PLATFORM : kind.choice("kind", Provider.Kind.values()),
        identity(),
        lowerCase("request_id_headers"),
        waits,
        envelope(),
        reply(),
        node.list("examples").stream().map(this::example).toList());
  }

  /**
   * A code decides where the provider is known. Where it is not, a name still says more than a
   * status, while a number could be anyone's.
   */
  List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    for (String table : List.of("codes", "broad_codes")) {
      boolean broad = !table.equals("codes");
      table(table)
          .forEach(
              (code, row) -> {
                List<String> all = RuleParser.codes(row.items());
                List<String> names = all.stream().filter(c -> !isNumber(c)).toList();
                List<String> own = broad ? all.stream().filter(c -> isNumber(c)).toList() : all;
                Tier tier = broad ? Tier.TYPE : Tier.PROVIDER;
                add(rules, table, code, row, tier, List.of(id), signs(own, List.of()));
                add(rules, table, code, row, Tier.TYPE, List.of(), signs(names, List.of()));
              });
    }
    for (String table : List.of("finish_reasons", "own_finish_reasons")) {
      List<String> from = table.startsWith("own") ? List.of(id) : List.of();
      Tier tier = from.isEmpty() ? Tier.CODE : Tier.PROVIDER;
      table(table)
          .forEach(
              (code, row) ->
                  add(rules, table, code, row, tier, from, signs(List.of(), row.texts())));
    }
    return rules;
  }

  private static Rule.Signs signs(List<String> codes, List<String> finishReasons) {
    return new Rule.Signs(codes, finishReasons, List.of());
  }

  private void add(
      List<Rule> rules,
      String table,
      String name,
      Node row,
      Tier tier,
      List<String> providers,
      Rule.Signs signs) {
    ErrorCode code = RuleParser.code(name, row);
    String meaning = code.name().replace("PROVIDER_", "").toLowerCase(Locale.ROOT);
    if (!signs.isEmpty()) {
      rules.add(
          new Rule(
              id + "." + (table + "." + meaning).replace('_', '-'),
              file,
              row.line,
              new Rule.Precedence(tier.rank, Map.of(), true),
              signs,
              Rule.Conditions.from(providers),
              Rule.Outcome.of(code),
              List.of()));
    }
  }

  private static boolean isNumber(String code) {
    return code.chars().noneMatch(Character::isLetter);
  }

  private Provider.Identity identity() {
    List<String> names = new ArrayList<>(List.of(id.toLowerCase(Locale.ROOT)));
    names.addAll(lowerCase("names"));
    return new Provider.Identity(
        names.stream().map(ProviderName::squash).toList(),
        lowerCase("hosts"),
        lowerCase("links"),
        node.members().containsKey("marks")
            ? lowerCase("marks")
            : names.stream().filter(name -> name.length() > 1).toList(),
        lowerCase("models"),
        node.texts("own_fields"));
  }

  private List<String> lowerCase(String field) {
    List<String> texts = new ArrayList<>();
    for (Node item : node.list(field)) {
      if (ProviderName.squash(item.text()).length() < 2) {
        throw item.mistake("\"" + item.text() + "\" needs two letters or digits at least");
      }
      texts.add(item.text().toLowerCase(Locale.ROOT));
    }
    return texts;
  }

  private Map<String, EnvelopeField> envelope() {
    Map<String, EnvelopeField> envelope = new LinkedHashMap<>();
    table("envelope")
        .forEach(
            (part, names) -> {
              EnvelopeField field =
                  names.choice("part of an envelope", part, EnvelopeField.values());
              names.texts().forEach(name -> envelope.put(name, field));
            });
    return envelope;
  }

  private Map<ReplyTerm, List<String>> reply() {
    Map<ReplyTerm, List<String>> reply = new LinkedHashMap<>();
    table("reply")
        .forEach(
            (part, names) ->
                reply.put(
                    names.choice("part of a reply", part, ReplyTerm.values()), names.texts()));
    return reply;
  }

  private Provider.ProviderExample example(Node example) {
    Supplier<ClassifyRequest> request = ExampleInput.parse(example, EXAMPLE_FIELDS, id);
    Node code = example.required("code", "example");
    Node requestId = example.members().get("request_id");
    return new Provider.ProviderExample(
        example.line,
        request,
        code.text().equals("OK") ? null : RuleParser.code(code.text(), code),
        requestId == null ? null : requestId.text(),
        RuleParser.duration(example.members().get("wait")));
  }

  private Map<String, Node> table(String name) {
    Node table = node.members().get(name);
    return table == null ? Map.of() : table.members();
  }
}
