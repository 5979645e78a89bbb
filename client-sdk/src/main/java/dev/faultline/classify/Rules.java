package dev.faultline.classify;

import dev.faultline.internal.remedy.RemedyRule;
import dev.faultline.internal.rules.BuiltIn;
import dev.faultline.internal.rules.Rule;
import dev.faultline.internal.rules.RuleBook;
import dev.faultline.internal.rules.RuleFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A valid, immutable set of rules. The format is in {@code docs/rules.md}. */
public final class Rules {
  /** Compiled on first use. */
  private static final class Shipped {
    static final Rules RULES =
        new Rules(BuiltIn.files(), BuiltIn::remedies, new RuleBook(new RuleFiles()));
  }

  private final RuleFiles files;
  private final Supplier<List<RemedyRule>> remedies;
  private final RuleBook book;
  private volatile @Nullable KnownProviders providers;

  private Rules(RuleFiles files, Supplier<List<RemedyRule>> remedies, RuleBook book) {
    this.remedies = remedies;
    this.files = files;
    this.book = book;
  }

  /** Returns the rules that ship with this release. */
  public static Rules builtIn() {
    return Shipped.RULES;
  }

  /**
   * Reads rule files. A directory stands for the {@code .yaml} and {@code .yml} files under it,
   * hidden ones apart.
   *
   * @throws RulesException with the file, line and cause of every mistake
   */
  public static Rules load(List<Path> paths) {
    RuleFiles files = new RuleFiles();
    return of(files, RulePaths.read(paths, files));
  }

  /**
   * Reads the text of one rule file, under a name for messages.
   *
   * @throws RulesException with the line and cause of every mistake
   */
  public static Rules parse(String name, String yaml) {
    RuleFiles files = new RuleFiles();
    files.add(name, yaml);
    return of(files, List.of());
  }

  /** Returns the number of rules. A row of a provider's table counts as one, as does a remedy. */
  public int size() {
    return (int) files.rules().stream().map(Rule::id).distinct().count()
        + (int) remedies.get().stream().filter(remedy -> !remedy.ownRule()).count();
  }

  /** Returns the number of providers that these files describe. */
  public int providerCount() {
    return files.providers().size();
  }

  /** Returns the number of examples. */
  public int exampleCount() {
    return files.rules().stream().mapToInt(rule -> rule.examples().size()).sum()
        + remedies.get().stream()
            .mapToInt(each -> each.ownRule() ? 0 : each.examples().size())
            .sum()
        + files.providers().stream().mapToInt(provider -> provider.examples().size()).sum();
  }

  /** Returns the providers that these files describe, together with the built-in ones. */
  public KnownProviders providers() {
    KnownProviders known = providers;
    if (known == null) {
      known = new KnownProviders(book.providers());
      providers = known;
    }
    return known;
  }

  /** Returns the examples that do not get their verdict, and the rules that can never decide. */
  public List<RuleProblem> check() {
    return new RuleCheck(book).run(files, remedies.get());
  }

  RuleBook book() {
    return book;
  }

  private static Rules of(RuleFiles files, List<RuleProblem> unreadable) {
    List<RuleProblem> problems = new ArrayList<>(unreadable);
    for (RuleFiles.FileProblem problem : files.problems(BuiltIn.files().rules())) {
      problems.add(
          new RuleProblem(problem.file(), problem.line(), OutgoingText.line(problem.cause())));
    }
    if (!problems.isEmpty()) {
      throw new RulesException(problems);
    }
    return new Rules(files, files::remedies, new RuleBook(files));
  }
}
