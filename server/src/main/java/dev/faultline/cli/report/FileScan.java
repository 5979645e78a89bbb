package dev.faultline.cli.report;

import com.google.gson.JsonObject;
import dev.faultline.classify.Classifier;
import dev.faultline.classify.KnownProviders;
import dev.faultline.cli.capture.CurlTranscript;
import dev.faultline.cli.capture.FileFormat;
import dev.faultline.cli.capture.HarEntries;
import dev.faultline.cli.capture.RecordedCall;
import dev.faultline.cli.io.InputSource;
import dev.faultline.cli.io.JsonObjects;
import dev.faultline.cli.io.Line;
import dev.faultline.cli.io.Lines;
import dev.faultline.cli.io.Printable;
import dev.faultline.cli.log.FailurePicker;
import dev.faultline.cli.log.LogListener;
import dev.faultline.cli.log.LogReader;
import dev.faultline.cli.log.LoggedFailure;
import dev.faultline.v1.Basis;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import dev.faultline.v1.Explanation;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Streams a file of any format, and judges each call to an LLM in it. */
public final class FileScan {
  private static final int MAX_SIGN_CHARS = 1 << 13;
  private static final Set<String> INLINED = Set.of("inlinedResponses", "inlined_responses");

  private static final ClassifyResponse NO_BODY =
      ClassifyResponse.newBuilder()
          .setExplanation(
              Explanation.newBuilder()
                  .setEvidence("a 2xx, whose body is not in the file or is too long to read")
                  .setBasis(Basis.BASIS_STATUS))
          .build();

  /**
   * How to scan.
   *
   * @param provider the provider of a call that names none, or the empty string
   * @param allErrors whether an error in a log needs no sign of an LLM to count
   * @param maxChars how much of one line or one string to read
   */
  public record ScanOptions(
      KnownProviders providers, String provider, boolean allErrors, int maxChars) {}

  private final Classifier classifier;
  private final ScanOptions settings;
  private final ScanListener listener;
  private final LogReader log;
  private Runnable onProgress = () -> {};
  private long lines;
  private long found;

  /** Each file needs its own. */
  public FileScan(Classifier classifier, ScanOptions settings, ScanListener listener) {
    this.classifier = classifier;
    this.settings = settings;
    this.listener = listener;
    log =
        new LogReader(
            new FailurePicker(
                classifier, settings.providers(), settings.provider(), settings.allErrors()),
            new FromLog());
  }

  public FileScan onProgress(Runnable action) {
    onProgress = action;
    return this;
  }

  /** What was read before a failure stays counted. */
  public ScannedFile run(InputSource source, FileFormat format) {
    try {
      switch (format) {
        case TEXT -> readLines(source, line -> log.accept(line.text()));
        case CURL -> readCurl(source);
        case HAR -> readHar(source);
        case INLINED_BATCH -> readObjects(source, INLINED, log::accept);
        case BATCH, RECORD_ARRAY -> readObjects(source, Set.of(), log::accept);
      }
    } finally {
      log.end();
    }
    return new ScannedFile(
        source.name(), format, found, format == FileFormat.HAR || log.isLogLike());
  }

  private void readCurl(InputSource source) {
    CurlTranscript curl =
        new CurlTranscript(settings.providers(), settings.maxChars(), this::judge);
    try {
      readLines(source, curl::accept);
    } finally {
      curl.end();
    }
  }

  private void readHar(InputSource source) {
    HarEntries entries = new HarEntries(settings.providers());
    readObjects(source, Set.of("entries"), entry -> entries.read(entry).ifPresent(this::judge));
  }

  private void readLines(InputSource source, Consumer<Line> reader) {
    try (Lines text = source.lines(settings.maxChars())) {
      for (List<Line> batch = text.nextBatch(); !batch.isEmpty(); batch = text.nextBatch()) {
        for (Line line : batch) {
          if (line.overLong()) {
            listener.gap(ScanListener.Gap.CUT_LINE);
          }
          reader.accept(line);
        }
        advanceTo(text.count());
        onProgress.run();
      }
      advanceTo(text.count());
    }
  }

  private void readObjects(InputSource source, Set<String> array, Consumer<JsonObject> reader) {
    JsonObjects objects = source.objects(settings.maxChars());
    try (objects) {
      if (array.isEmpty() || objects.enter(array)) {
        for (JsonObject next = objects.next(); next != null; next = objects.next()) {
          reader.accept(next);
          advanceTo(objects.lines());
          onProgress.run();
        }
      }
    } finally {
      advanceTo(objects.lines());
      for (long i = objects.broken(); i > 0; i--) {
        listener.gap(ScanListener.Gap.BROKEN_ROW);
      }
    }
  }

  private void advanceTo(long count) {
    listener.advanced(count - lines);
    lines = count;
  }

  private void judge(RecordedCall call) {
    found++;
    if (!call.hasEvidence()) {
      listener.judged(call, NO_BODY);
      return;
    }
    ClassifyRequest request = call.request().toBuilder().setProvider(providerOf(call)).build();
    listener.judged(
        new RecordedCall(call.id(), call.time(), request, call.inBatch()),
        classifier.classify(request));
  }

  private String providerOf(RecordedCall call) {
    ClassifyRequest request = call.request();
    if (!request.getProvider().isEmpty()) {
      return request.getProvider();
    }
    if (call.inBatch()) {
      // Others write OpenAI's form, and nothing in a row tells which.
      return settings.provider().isEmpty() ? "openai" : settings.provider();
    }
    String words =
        request.getModel() + " " + request.getText() + request.getTransport().getMessage();
    return settings
        .providers()
        .namedIn(Printable.cut(words, MAX_SIGN_CHARS))
        .filter(id -> !id.isEmpty())
        .orElse(settings.provider());
  }

  private final class FromLog implements LogListener {
    @Override
    public void failure(LoggedFailure failure, int echoes) {
      found++;
      listener.logged(failure, echoes);
    }

    @Override
    public void call(RecordedCall call) {
      judge(call);
    }

    @Override
    public void otherError() {
      listener.gap(ScanListener.Gap.OTHER_ERROR);
    }

    @Override
    public void rejected() {
      listener.gap(ScanListener.Gap.REJECTED);
    }

    @Override
    public void brokenRow() {
      listener.gap(ScanListener.Gap.BROKEN_ROW);
    }
  }
}
