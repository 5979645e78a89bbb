package dev.faultline.cli;

import dev.faultline.classify.Classifier;
import dev.faultline.cli.capture.FileFormat;
import dev.faultline.cli.io.CommandFailure;
import dev.faultline.cli.io.Console;
import dev.faultline.cli.io.InputSource;
import dev.faultline.cli.io.Lines;
import dev.faultline.cli.io.ProtoJson;
import dev.faultline.cli.io.Spelling;
import dev.faultline.cli.report.FileScan;
import dev.faultline.cli.report.ScanListener;
import dev.faultline.cli.report.ScannedFile;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code faultline classify}. */
@Command(
    name = "classify",
    description = {
      "Say what a provider's response or an error line means.",
      "It reads the output of `curl -i` or `curl -v`, a bare body (give --status), an error as a",
      "program printed it, a batch's results or a HAR file."
    },
    footer = {
      "%nExamples:",
      "  faultline classify --text 'Error code: 429 - You exceeded your current quota'",
      "  faultline classify --status 400 --provider anthropic body.json",
      "  faultline classify --jsonl requests.jsonl"
    })
final class ClassifyCommand implements Runnable {
  private final Console console;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default, or -: standard input.")
  private @Nullable String file;

  @Option(names = "--text", paramLabel = "TEXT", description = "Read this in place of a file.")
  private @Nullable String text;

  @Option(names = "--status", paramLabel = "N", description = "The HTTP status of a bare body.")
  private @Nullable Integer status;

  @Option(
      names = {"-H", "--header"},
      paramLabel = "'NAME: VALUE'",
      description = "A header of a bare body. Repeatable.")
  private List<String> headers = new ArrayList<>();

  @Option(names = "--provider", paramLabel = "NAME", description = "A hint, in any spelling.")
  private String provider = "";

  @Option(names = "--model", paramLabel = "NAME", description = "The model that was asked for.")
  private String model = "";

  @Option(
      names = "--api-key-env",
      paramLabel = "NAME",
      description = "The name of the variable that holds the provider's key.")
  private String apiKeyEnv = "";

  @Option(names = "--json", description = "Print the ClassifyResponse in proto JSON.")
  private boolean json;

  @Option(
      names = "--jsonl",
      description = "Read a ClassifyRequest on each line, and print a ClassifyResponse for each.")
  private boolean jsonl;

  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private PrivacyOptions privacy = new PrivacyOptions();
  @Mixin private ClassifierOptions options = new ClassifierOptions();
  @Mixin private RemoteOptions remote = new RemoteOptions();

  ClassifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    refuse(text != null && file != null, "give either FILE or --text");
    refuse(jsonl && (text != null || status != null), "--jsonl takes neither --text nor --status");
    refuse(status == null && !headers.isEmpty(), "--header needs --status");
    refuse(status != null && (status < 100 || status > 599), "--status must be from 100 to 599");
    privacy.register(console);
    remote.useClassifier(options, console, jsonl ? this::answerLines : this::answer);
  }

  private void answerLines(Classifier classifier) {
    try (Lines lines = source().lines(options.maxLineChars())) {
      new JsonLines(classifier, this::withHints, console.out()).answer(lines);
    }
  }

  private void answer(Classifier classifier) {
    if (text == null && file == null && console.inputIsTerminal()) {
      console.err().println("Paste a response or an error, then press Ctrl-D on a new line.");
    }
    InputSource source = source();
    String head = status == null ? source.head() : "";
    FileFormat format = FileFormat.of(head);
    switch (format) {
      case HAR, BATCH, INLINED_BATCH -> answerEach(classifier, source, format);
      // The body under a plain dump's head can be binary, so that is read as bytes.
      case CURL ->
          print(
              head.stripLeading().startsWith("HTTP/")
                  ? whole(classifier, source)
                  : lastOf(classifier, source));
      case RECORD_ARRAY, TEXT -> print(whole(classifier, source));
    }
  }

  private void answerEach(Classifier classifier, InputSource source, FileFormat format) {
    CallPrinter printer = new CallPrinter(console.out(), json, privacy.redaction());
    ScannedFile scanned;
    try {
      scanned = scan(classifier, printer).run(source, format);
    } finally {
      console.out().flush();
    }
    if (printer.broken() > 0) {
      String rows = Spelling.count(printer.broken(), "row");
      throw new CommandFailure(
          source.name() + " has " + rows + " of JSON that is broken or cut short");
    }
    if (scanned.found() == 0) {
      throw new CommandFailure("no call to an LLM was recognised in " + source.name());
    }
  }

  private ClassifyResponse lastOf(Classifier classifier, InputSource source) {
    AtomicReference<ClassifyResponse> last = new AtomicReference<>();
    scan(classifier, (call, answer) -> last.set(answer)).run(source, FileFormat.CURL);
    return Optional.ofNullable(last.get())
        .orElseThrow(
            () ->
                new CommandFailure(
                    source.name() + " is curl's output, but has neither a response nor an error"));
  }

  private FileScan scan(Classifier classifier, ScanListener listener) {
    return new FileScan(
        request -> classifier.classify(withHints(request)),
        new FileScan.ScanOptions(options.providers(), provider, false, options.maxScanChars()),
        listener);
  }

  private ClassifyResponse whole(Classifier classifier, InputSource source) {
    return classifier.classify(
        withHints(SavedResponse.read(source, status, headerMap(), options.maxRequestBytes())));
  }

  private void print(ClassifyResponse response) {
    if (response.hasRejected()) {
      throw new CommandFailure(response.getRejected().getMessage());
    }
    if (json) {
      console.out().println(ProtoJson.pretty(response));
    } else {
      FaultView.print(response, console.out());
    }
  }

  private InputSource source() {
    return text != null
        ? InputSource.of("--text", text)
        : encoding.source(console, Objects.requireNonNullElse(file, "-"));
  }

  private Map<String, String> headerMap() {
    Map<String, String> map = new LinkedHashMap<>();
    for (String header : headers) {
      int colon = header.indexOf(':', 1);
      refuse(colon < 0, "--header must look like 'Retry-After: 20'");
      map.merge(
          header.substring(0, colon).strip().toLowerCase(Locale.ROOT),
          header.substring(colon + 1).strip(),
          (first, second) -> first + ", " + second);
    }
    return map;
  }

  /** What a request says itself outranks the flags. */
  private ClassifyRequest withHints(ClassifyRequest request) {
    return ClassifyRequest.newBuilder()
        .setProvider(provider)
        .setModel(model)
        .setApiKeyEnv(apiKeyEnv)
        .mergeFrom(privacy.apply(request))
        .build();
  }

  private void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
