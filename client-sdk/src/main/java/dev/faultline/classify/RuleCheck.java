package dev.faultline.classify;

import dev.faultline.internal.remedy.RemedyRule;
import dev.faultline.internal.rules.Provider;
import dev.faultline.internal.rules.Rule;
import dev.faultline.internal.rules.RuleBook;
import dev.faultline.internal.rules.RuleFiles;
import dev.faultline.internal.rules.Shadows;
import dev.faultline.internal.time.ProtoTime;
import dev.faultline.v1.Fault;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the examples of some rule files, and looks for rules that never decide. */
final class RuleCheck {
  private final RuleBook book;
  private final ReportRouter router;
  private final List<RuleProblem> problems = new ArrayList<>();

  RuleCheck(RuleBook book) {
    this.book = book;
    router = new ReportRouter(book, Clock.systemUTC(), LocalClassifier.DEFAULT_MAX_REQUEST_BYTES);
  }

  List<RuleProblem> run(RuleFiles files, List<RemedyRule> remedies) {
    for (Rule rule : files.rules()) {
      // An example shows whether its rule decides.
      String never =
          rule.isTabled() || !rule.examples().isEmpty() ? "" : Shadows.whyNeverDecides(book, rule);
      if (!never.isEmpty()) {
        problems.add(
            new RuleProblem(rule.file(), rule.line(), rule.id() + " never decides: " + never));
      }
      for (Rule.Example example : rule.examples()) {
        Finding finding = router.run(example.request().get());
        if (finding == null || !finding.verdict().isBy(rule)) {
          note(rule.file(), example.line(), rule.id(), outcome(finding));
        }
      }
    }
    for (Provider provider : files.providers()) {
      for (Provider.ProviderExample example : provider.examples()) {
        String wrong = mismatch(example, router.run(example.request().get()));
        if (!wrong.isEmpty()) {
          note(provider.file(), example.line(), provider.id(), wrong);
        }
      }
    }
    for (RemedyRule remedy : remedies) {
      for (RemedyRule.RemedyExample example : remedy.examples()) {
        Finding finding = router.run(example.request().get());
        String wrong = finding == null ? outcome(null) : mismatch(remedy, example, finding);
        if (!wrong.isEmpty()) {
          note(remedy.file(), example.line(), remedy.id(), wrong);
        }
      }
    }
    return problems;
  }

  private static String mismatch(
      RemedyRule remedy, RemedyRule.RemedyExample example, Finding finding) {
    if (!finding.remedyId().equals(remedy.id())) {
      String got = finding.remedyId().isEmpty() ? "no remedy" : "the remedy " + finding.remedyId();
      return outcome(finding) + ", with " + got;
    }
    String parameter = finding.fault().getRemedy().getParameter();
    String value = finding.fault().getRemedy().getValue();
    if (example.parameter() != null && !example.parameter().equals(parameter)) {
      return "gets the parameter \"" + parameter + "\"";
    }
    return example.value() == null || example.value().equals(value)
        ? ""
        : "gets the value \"" + value + "\"";
  }

  private static String mismatch(Provider.ProviderExample example, @Nullable Finding finding) {
    if (finding == null || finding.verdict().outcome().code() != example.code()) {
      return finding == null && example.code() == null ? "" : outcome(finding);
    }
    Fault fault = finding.fault();
    if (example.requestId() != null && !example.requestId().equals(fault.getRequestId())) {
      return "gets the request id \"" + fault.getRequestId() + "\"";
    }
    Duration wait = fault.hasRetryAfter() ? ProtoTime.toJava(fault.getRetryAfter()) : null;
    if (example.statedWait() != null && !example.statedWait().equals(wait)) {
      return wait == null ? "gets no wait" : "gets a wait of " + wait.toMillis() + "ms";
    }
    return "";
  }

  private static String outcome(@Nullable Finding finding) {
    return finding == null
        ? "is not a failure"
        : "gets " + finding.verdict().outcome().code() + " from " + finding.verdict().ruleId();
  }

  private void note(String file, int line, String owner, String wrong) {
    problems.add(new RuleProblem(file, line, "an example of " + owner + " " + wrong));
  }
}
