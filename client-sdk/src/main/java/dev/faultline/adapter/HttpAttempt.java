package dev.faultline.adapter;

import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.HttpResponse;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.ResponseInfo;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One request on the wire. It ends in a 2xx response or in an {@link AttemptException}. */
final class HttpAttempt {
  /** Far more than any error needs, and well inside what a classifier accepts. */
  private static final int MAX_ERROR_BYTES = 1 << 20;

  /** What every exchange of one adapter shares. The labels are the provider, model and key name. */
  record Settings(
      HttpClient client,
      ClassifyRequest labels,
      Duration timeout,
      Timeouts timeouts,
      int maxReplyBytes) {}

  /** A response: its labels, status and headers, and its body. */
  record Response(ClassifyRequest head, ResponseBody body) {
    ClassifyRequest report() {
      return body instanceof WholeBody whole
          ? head.toBuilder().setHttp(head.getHttp().toBuilder().setBodyBytes(whole.bytes())).build()
          : head;
    }
  }

  private final Settings settings;
  private final boolean streamed;
  private final CompletableFuture<Response> outcome = new CompletableFuture<>();
  private volatile @Nullable Response begun;

  private HttpAttempt(Settings settings, boolean streamed) {
    this.settings = settings;
    this.streamed = streamed;
  }

  /** Sends a request whose body is gathered whole. */
  static HttpAttempt unary(Settings settings, HttpRequest request) {
    return new HttpAttempt(settings, false).send(request);
  }

  /** Sends a request whose body is read live, if the answer is a stream. */
  static HttpAttempt streamed(Settings settings, HttpRequest request) {
    return new HttpAttempt(settings, true).send(request);
  }

  CompletableFuture<Response> outcome() {
    return outcome;
  }

  Response await() throws InterruptedException {
    try {
      return outcome.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e);
    }
  }

  /** Frees the connection, whatever state it is in. */
  void close() {
    outcome.cancel(true);
    Response response = begun;
    if (response != null && response.body() instanceof LiveBody live) {
      live.hangUp();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every path ends in the outcome.
  private HttpAttempt send(HttpRequest request) {
    // The request's own timeout stops counting once the headers are in.
    Duration timeout = request.timeout().orElse(settings.timeout());
    CompletableFuture<?> sent = settings.client().sendAsync(request, this::begin);
    settings
        .timeouts()
        .limit(sent.copy(), timeout)
        .whenComplete((ignored, failure) -> finish(failure, timeout));
    outcome.whenComplete((response, failure) -> sent.cancel(true));
    return this;
  }

  private ResponseBody begin(ResponseInfo info) {
    HttpResponse.Builder http = HttpResponse.newBuilder().setStatus(info.statusCode());
    info.headers()
        .map()
        .forEach((name, values) -> http.putHeaders(name, String.join(", ", values)));
    ResponseBody body;
    if (info.statusCode() / 100 != 2) {
      body = new WholeBody(MAX_ERROR_BYTES);
    } else {
      body =
          streamed && !isDocument(info)
              ? new LiveBody(settings.timeouts())
              : new WholeBody(settings.maxReplyBytes());
    }
    begun = new Response(settings.labels().toBuilder().setHttp(http).build(), body);
    return body;
  }

  private static boolean isDocument(ResponseInfo info) {
    String type = info.headers().firstValue("content-type").orElse("").toLowerCase(Locale.ROOT);
    return type.matches("(application/json|text/html) *(;.*)?");
  }

  private void finish(@Nullable Throwable failure, Duration timeout) {
    Response response = begun;
    if (response != null && response.head().getHttp().getStatus() / 100 != 2) {
      // Even with its body cut short, the status and the wait say more than "network error" does.
      outcome.completeExceptionally(AttemptException.http(response.report()));
    } else if (failure == null || (response != null && isOverLimit(response))) {
      outcome.complete(response);
    } else {
      outcome.completeExceptionally(
          AttemptException.network(settings.labels(), cause(failure, timeout)));
    }
  }

  private static boolean isOverLimit(Response response) {
    return response.body() instanceof WholeBody whole && whole.isOverLimit();
  }

  private static Throwable cause(Throwable failure, Duration timeout) {
    if (failure instanceof TimeoutException) {
      return new HttpTimeoutException("request timed out after " + timeout.toMillis() + " ms");
    }
    Throwable inner = failure.getCause();
    return failure instanceof CompletionException && inner != null ? inner : failure;
  }
}
