package dev.faultline.clients;

import dev.faultline.FaultException;
import dev.faultline.classify.Classifier;
import dev.faultline.v1.ClassifyRequest;
import java.net.http.HttpResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Classifies what a client library threw or returned.
 *
 * <pre>{@code
 * try {
 *   return client.chat().completions().create(params);
 * } catch (RuntimeException e) {
 *   throw ClientFailures.classify(e, "openai", "gpt-4o");
 * }
 * }</pre>
 *
 * <p>It reads the exceptions of the JDK, Netty, openai-java, anthropic-java, google-genai, the AWS
 * SDK, LangChain4j and Spring AI, anywhere in a cause chain, and needs none of them on the class
 * path. Any other exception is classified by its text. For an OkHttp response see {@link
 * OkHttpFailures}.
 *
 * <p>Where the classifier that you pass fails or rejects the report, the built-in one answers, and
 * that failure is added to the result as a suppressed exception.
 */
public final class ClientFailures {
  private ClientFailures() {}

  /**
   * Returns the typed exception for a failure, with that failure as its cause. A {@code
   * FaultException} in the cause chain is returned as it is, and so is one that a failed RPC in the
   * chain carries.
   */
  public static FaultException classify(Throwable failure) {
    return classify(failure, null, null);
  }

  /** As {@link #classify(Throwable)}, with hints that are also copied to the fault. */
  public static FaultException classify(
      Throwable failure, @Nullable String provider, @Nullable String model) {
    return classify(failure, provider, model, GuardedClassifier.BUILT_IN);
  }

  /** As {@link #classify(Throwable)}, by a classifier with your own rules or on a server. */
  public static FaultException classify(Throwable failure, Classifier classifier) {
    return classify(failure, null, null, classifier);
  }

  /** As {@link #classify(Throwable)}, with hints and a classifier. */
  public static FaultException classify(
      Throwable failure, @Nullable String provider, @Nullable String model, Classifier classifier) {
    return new GuardedClassifier(provider, model, classifier).on(failure);
  }

  /**
   * Returns the typed exception for a response, or empty where it is not a failure.
   *
   * <p>A {@code String} or {@code byte[]} body is judged under any status. An {@code InputStream}
   * or a stream of lines is read and closed under an error status. Under a 2xx it is left untouched
   * and the result is empty: watch it with a {@link dev.faultline.classify.StreamWatcher}.
   */
  public static Optional<FaultException> classify(HttpResponse<?> response) {
    return classify(response, null, null);
  }

  /** As {@link #classify(HttpResponse)}, with hints that are also copied to the fault. */
  public static Optional<FaultException> classify(
      HttpResponse<?> response, @Nullable String provider, @Nullable String model) {
    return classify(response, provider, model, GuardedClassifier.BUILT_IN);
  }

  /** As {@link #classify(HttpResponse)}, with hints and a classifier. */
  public static Optional<FaultException> classify(
      HttpResponse<?> response,
      @Nullable String provider,
      @Nullable String model,
      Classifier classifier) {
    GuardedClassifier guarded = new GuardedClassifier(provider, model, classifier);
    return report(response).flatMap(report -> guarded.on(report, null));
  }

  /**
   * Returns what an exception holds, unclassified: the response that its library kept, else the
   * failure of the transport, else its text. The report is not redacted.
   */
  public static ClassifyRequest.Builder report(Throwable failure) {
    return new ExceptionReports(failure).report();
  }

  /**
   * Returns a response as a report, or empty for a 2xx whose body is still to be read or is over 15
   * MiB. The body is treated as in {@link #classify(HttpResponse)}.
   */
  public static Optional<ClassifyRequest.Builder> report(HttpResponse<?> response) {
    return JdkResponses.report(response);
  }
}
