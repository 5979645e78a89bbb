package dev.faultline.clients;

import dev.faultline.FaultException;
import dev.faultline.classify.Classifier;
import dev.faultline.v1.ClassifyRequest;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.Response;
import okhttp3.ResponseBody;
import org.jspecify.annotations.Nullable;

/**
 * Classifies an OkHttp response without consuming it: the whole body can still be read afterwards.
 * This is the only class that needs OkHttp, 4 or 5, on the class path.
 */
public final class OkHttpFailures {
  private OkHttpFailures() {}

  /**
   * Returns the typed exception for a response, or empty where it is not a failure.
   *
   * <p>It waits for the body, unless that is a live stream under a 2xx. Then the result is empty at
   * once: watch the stream with a {@link dev.faultline.classify.StreamWatcher}.
   */
  public static Optional<FaultException> classify(Response response) {
    return classify(response, null, null);
  }

  /** As {@link #classify(Response)}, with hints that are also copied to the fault. */
  public static Optional<FaultException> classify(
      Response response, @Nullable String provider, @Nullable String model) {
    return classify(response, provider, model, GuardedClassifier.BUILT_IN);
  }

  /** As {@link #classify(Response)}, with hints and a classifier. */
  public static Optional<FaultException> classify(
      Response response, @Nullable String provider, @Nullable String model, Classifier classifier) {
    GuardedClassifier guarded = new GuardedClassifier(provider, model, classifier);
    try {
      return peek(response).flatMap(report -> guarded.on(report, null));
    } catch (IOException cut) {
      return Optional.of(guarded.on(cut));
    }
  }

  /**
   * Returns a response as a report, or empty for a 2xx whose body is a live stream, has been read
   * already or is over 15 MiB.
   */
  public static Optional<ClassifyRequest.Builder> report(Response response) {
    try {
      return peek(response);
    } catch (IOException cut) {
      return Optional.of(ClientFailures.report(cut));
    }
  }

  private static Optional<ClassifyRequest.Builder> peek(Response response) throws IOException {
    if (!response.isSuccessful()) {
      return Optional.of(withBody(response, errorBody(response)));
    }
    ResponseBody body = response.body();
    if (body == null || isLive(body) || body.contentLength() > HttpReports.MAX_REPLY_BYTES) {
      return Optional.empty();
    }
    byte[] reply;
    try {
      reply = response.peekBody(HttpReports.MAX_REPLY_BYTES + 1L).bytes();
    } catch (IllegalStateException alreadyRead) {
      return Optional.empty();
    }
    return reply.length > HttpReports.MAX_REPLY_BYTES
        ? Optional.empty()
        : Optional.of(withBody(response, reply));
  }

  private static byte[] errorBody(Response response) {
    try {
      return response.body() == null
          ? new byte[0]
          : response.peekBody(HttpReports.MAX_ERROR_BYTES).bytes();
    } catch (IOException | IllegalStateException cutOrRead) {
      // The status and the headers still say what failed.
      return new byte[0];
    }
  }

  private static boolean isLive(ResponseBody body) {
    String type = String.valueOf(body.contentType()).toLowerCase(Locale.ROOT);
    return body.contentLength() < 0
        && Stream.of("stream", "ndjson", "jsonl", "audio/").anyMatch(type::contains);
  }

  private static ClassifyRequest.Builder withBody(Response response, byte[] body) {
    ClassifyRequest.Builder report =
        HttpReports.of(response.code(), response.headers().toMultimap(), body);
    if (report.hasHttp()) {
      report.getHttpBuilder().setStatusText(response.message());
    }
    return report;
  }
}
