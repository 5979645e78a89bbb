package dev.faultline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.classify.Classifier;
import dev.faultline.cli.capture.FileFormat;
import dev.faultline.cli.io.CommandFailure;
import dev.faultline.cli.io.Console;
import dev.faultline.cli.io.FileProblems;
import dev.faultline.cli.io.InputSource;
import dev.faultline.cli.report.FailedIds;
import dev.faultline.cli.report.FailureTally;
import dev.faultline.cli.report.FileScan;
import dev.faultline.cli.report.HtmlReport;
import dev.faultline.cli.report.JsonReport;
import dev.faultline.cli.report.ProgressLine;
import dev.faultline.cli.report.ReportPhrases;
import dev.faultline.cli.report.ScannedFile;
import dev.faultline.cli.report.TextReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code faultline report}. */
@Command(
    name = "report",
    description = {
      "Sum up the LLM failures in logs, batch results, HAR files and curl's output.",
      "The format is found from the content. A file may be gzipped."
    },
    footer = {
      "%nExamples:",
      "  faultline report app.log app.log.1.gz",
      "  kubectl logs deploy/chat --since 1h | faultline report --html incident.html",
      "  faultline report --failed-ids retryable batch_output.jsonl"
    })
final class ReportCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "Default, or -: standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--provider",
      paramLabel = "NAME",
      description = "The provider of a failure that names none.")
  private String provider = "";

  @Option(
      names = "--all-errors",
      description = "Count every error, for a log that holds only calls to LLMs.")
  private boolean allErrors;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many unknown wordings and remedies to show. Default: ${DEFAULT-VALUE}.")
  private int top = 10;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write the report as one page.")
  private @Nullable Path html;

  @Option(
      names = "--failed-ids",
      paramLabel = "WHICH",
      description = "Print only the ids of a batch's failed rows: retryable, final or all.")
  private FailedIds.@Nullable Which failedIds;

  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private PrivacyOptions privacy = new PrivacyOptions();
  @Mixin private ClassifierOptions options = new ClassifierOptions();
  @Mixin private RemoteOptions remote = new RemoteOptions();

  private final List<String> problems = new ArrayList<>();

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    refuse(top < 0, "--top must not be negative");
    refuse(json && failedIds != null, "give either --json or --failed-ids");
    refuse(
        html != null && isPrecious(html),
        "--html " + html + " would overwrite a file that is not a page");
    if (files.isEmpty() && console.inputIsTerminal()) {
      console.err().println("Paste a log, then press Ctrl-D on a new line.");
    }
    privacy.register(console);
    remote.useClassifier(
        options, console, each -> report(request -> each.classify(privacy.apply(request))));
    console.out().flush();
    problems.forEach(console::complain);
    return problems.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private void report(Classifier classifier) {
    FailureTally tally = new FailureTally(options.providers());
    FailedIds ids = failedIds == null ? null : new FailedIds(failedIds, console.out(), tally);
    var settings =
        new FileScan.ScanOptions(options.providers(), provider, allErrors, options.maxScanChars());
    for (String file : files.isEmpty() ? List.of("-") : files) {
      InputSource source = encoding.source(console, file);
      try (ProgressLine progress = new ProgressLine(console, source, tally)) {
        FileScan scan = new FileScan(classifier, settings, ids == null ? tally : ids);
        tally.add(scan.onProgress(progress::update).run(source, FileFormat.of(source.head())));
      } catch (CommandFailure e) {
        // One rotated file that is cut short must not cost someone on call the whole report.
        tally.addProblem(String.valueOf(e.getMessage()));
      }
    }
    problems.addAll(tally.problems());
    if (!problems.isEmpty() && tally.lines() == 0) {
      return;
    }
    if (ids != null) {
      ReportPhrases.notes(tally).forEach(console::complain);
      if (!ids.sawRow()) {
        problems.add("--failed-ids needs a batch's results, and no row of one was found");
      }
    } else if (json) {
      console.out().println(JsonReport.of(tally, top));
      tally.files().stream()
          .filter(ScannedFile::isUnknown)
          .forEach(file -> file.warning().ifPresent(console::complain));
    } else {
      new TextReport(tally, console.out()).print(top);
    }
    if (html != null) {
      write(html, new HtmlReport(tally, top).page());
    }
  }

  private void write(Path file, String page) {
    try {
      Files.write(file, page.getBytes(UTF_8));
    } catch (IOException e) {
      String cause = e instanceof NoSuchFileException ? "no such folder" : FileProblems.reason(e);
      problems.add("cannot write " + file + ": " + cause);
    }
  }

  /** In {@code report --html a.log b.log}, the page's name was forgotten. */
  private static boolean isPrecious(Path file) {
    return Files.isRegularFile(file)
        && file.toFile().length() > 0
        && !file.toString().toLowerCase(Locale.ROOT).matches(".*\\.html?");
  }

  private void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
