package dev.faultline.internal.rules;

import dev.faultline.internal.remedy.RemedyRule;
import dev.faultline.internal.words.PatternSyntax;
import dev.faultline.internal.words.PatternSyntax.Parsed;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The rules, facts and providers that ship in the jar, read once. */
public final class BuiltIn {
  private static final String FOLDER = "/dev/faultline/rules/";

  static final Map<Fact, List<Parsed>> FACTS = new EnumMap<>(Fact.class);
  static final List<String> LLM_MARKS = document("llm-marks.yaml").texts();
  private static final String REMEDIES = "remedies";
  private static final PatternSyntax WORDS =
      RuleFiles.define(document("words.yaml"), new PatternSyntax());
  private static final RuleFiles FILES;

  static {
    for (Map.Entry<String, Node> fact : document("facts.yaml").members().entrySet()) {
      FACTS.put(
          Fact.valueOf(fact.getKey().toUpperCase(Locale.ROOT)),
          RuleParser.patterns(fact.getValue().items(), WORDS));
    }
    List<String> folders = document("index.yaml").texts();
    folders.remove(REMEDIES);
    FILES = read(folders);
  }

  /** Read on first use, since many a process never meets a fault that has one. */
  private static final class Remedies {
    static final List<RemedyRule> ALL =
        Stream.concat(FILES.remedies().stream(), read(List.of(REMEDIES)).remedies().stream())
            .toList();
  }

  private BuiltIn() {}

  /** All but the folder of remedies. */
  public static RuleFiles files() {
    return FILES;
  }

  public static List<RemedyRule> remedies() {
    return Remedies.ALL;
  }

  private static RuleFiles read(List<String> folders) {
    RuleFiles files = new RuleFiles(WORDS);
    // A jar's folders cannot be listed portably, so each has an index.
    for (String folder : folders) {
      for (String name : document(folder + "/index.yaml").texts()) {
        files.add(folder + "/" + name, text(folder + "/" + name));
      }
    }
    List<RuleFiles.FileProblem> problems = files.problems(List.of());
    if (!problems.isEmpty()) {
      throw new IllegalStateException("the built-in rules are damaged: " + problems);
    }
    return files;
  }

  private static Node document(String name) {
    return Node.parse(text(name)).get(0);
  }

  private static String text(String name) {
    try (InputStream in = BuiltIn.class.getResourceAsStream(FOLDER + name)) {
      if (in == null) {
        throw new IllegalStateException(FOLDER + name + " is missing from the class path");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
