package dev.faultline.internal.rules;

import dev.faultline.internal.remedy.RemedyRule;
import dev.faultline.internal.words.PatternSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the rules of some files, and every mistake in them. */
public final class RuleFiles {
  /** A mistake; the line is 0 where it is in no one line. */
  public record FileProblem(String file, int line, String cause) {}

  private static final List<String> FIELDS =
      List.of("version", "words", "provider", "rules", "remedies");
  private static final String VERSION = "1";

  private final PatternSyntax shared;
  private final Map<String, Rule> byId = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<RemedyRule> remedies = new ArrayList<>();
  private final List<Provider> providers = new ArrayList<>();
  private final List<FileProblem> problems = new ArrayList<>();

  /**
   * Starts on users' files. They cannot name the built-in groups of words, which releases change.
   */
  public RuleFiles() {
    this(new PatternSyntax());
  }

  RuleFiles(PatternSyntax shared) {
    this.shared = shared;
  }

  public void add(String file, String yaml) {
    try {
      for (Node document : Node.parse(yaml)) {
        add(file, document.members(FIELDS));
      }
    } catch (Node.Mistake e) {
      note(file, e);
    }
  }

  private void add(String file, Map<String, Node> document) {
    Node version = document.get("version");
    if (version != null && !version.text().equals(VERSION)) {
      throw version.mistake(
          "this release reads version "
              + VERSION
              + " of the format, not \""
              + version.text()
              + "\"");
    }
    Node words = document.get("words");
    PatternSyntax syntax = words == null ? shared : define(words, shared.child());
    Node provider = document.get("provider");
    String ownProvider = provider == null ? "" : addProvider(file, provider);
    Node list = document.get("rules");
    for (Node node : list == null ? List.<Node>of() : list.items()) {
      try {
        Rule rule = new RuleParser(node, syntax).parse(file, ownProvider);
        Rule earlier = byId.putIfAbsent(rule.id(), rule);
        if (earlier != null) {
          throw node.mistake(
              "the id \"" + rule.id() + "\" is taken at " + earlier.file() + ":" + earlier.line());
        }
        rules.add(rule);
        Node remedy = node.members().get("remedy");
        if (remedy != null) {
          // A rule's own remedy comes before every standing one.
          remedies.add(0, new RemedyParser(remedy, file, syntax).of(rule));
        }
      } catch (Node.Mistake e) {
        note(file, e);
      }
    }
    Node standing = document.get("remedies");
    for (Node node : standing == null ? List.<Node>of() : standing.items()) {
      try {
        remedies.add(new RemedyParser(node, file, syntax).standing(ownProvider, remedies));
      } catch (Node.Mistake e) {
        note(file, e);
      }
    }
  }

  private String addProvider(String file, Node node) {
    try {
      ProviderParser parser = new ProviderParser(node, file);
      Provider provider = parser.provider();
      rules.addAll(parser.rules());
      providers.add(provider);
      return provider.id();
    } catch (Node.Mistake e) {
      note(file, e);
      return "";
    }
  }

  public List<Provider> providers() {
    return providers;
  }

  public List<RemedyRule> remedies() {
    return remedies;
  }

  /** With a rule for each row of the providers' tables. */
  public List<Rule> rules() {
    return rules;
  }

  /** Every mistake. {@code others} are the rules that these may overrule, besides one another. */
  public List<FileProblem> problems(List<Rule> others) {
    // A rule with a mistake is left out, so to name it would look like a second one.
    if (!problems.isEmpty()) {
      return problems;
    }
    List<Rule> all = new ArrayList<>(rules);
    all.addAll(others);
    return new Overrulings(all).problems(rules.size());
  }

  static PatternSyntax define(Node words, PatternSyntax syntax) {
    for (Map.Entry<String, Node> group : words.members().entrySet()) {
      try {
        syntax.define(group.getKey(), String.join("|", group.getValue().texts()));
      } catch (IllegalArgumentException e) {
        throw group.getValue().mistake("bad group of words: " + e.getMessage());
      }
    }
    return syntax;
  }

  private void note(String file, Node.Mistake mistake) {
    problems.add(new FileProblem(file, mistake.line, String.valueOf(mistake.getMessage())));
  }
}
