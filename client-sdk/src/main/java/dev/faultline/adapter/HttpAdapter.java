package dev.faultline.adapter;

import dev.faultline.FaultException;
import dev.faultline.classify.LocalClassifier;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ErrorKind;
import dev.faultline.v1.Fault;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An adapter on {@code java.net.http} that sends exactly one request for each call. It is safe to
 * share between threads.
 *
 * <p>A network failure, a status other than 2xx, an unparseable body and a reply with no content
 * are each reported as an {@link AttemptException}. Content is shown to the classifier before it is
 * handed over, and what that finds there (a filter, an error event, a stream's early end) is thrown
 * as a {@link FaultException}.
 *
 * @param <Q> the request
 * @param <R> the reply, or one piece of a streamed reply
 */
public final class HttpAdapter<Q, R> implements Adapter<Q, R> {
  private record Route<Q, R>(Function<? super Q, HttpRequest> request, ReplyReader<R> reader) {}

  private static final class Shared {
    // Without TLS the JDK asks to upgrade to HTTP/2, which some local model servers mishandle.
    static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
  }

  private final Route<Q, R> unary;
  private final @Nullable Route<Q, R> streaming;
  private final HttpAttempt.Settings settings;
  private final LocalClassifier classifier;
  private final Consumer<Map<String, String>> observer;

  private HttpAdapter(HttpAdapter<Q, R> same, Consumer<Map<String, String>> observer) {
    unary = same.unary;
    streaming = same.streaming;
    settings = same.settings;
    classifier = same.classifier;
    this.observer = same.observer.andThen(observer);
  }

  private HttpAdapter(Builder<Q, R> builder) {
    observer = headers -> {};
    unary = builder.unary;
    streaming = builder.streaming;
    classifier = builder.classifier != null ? builder.classifier : LocalClassifier.create();
    settings =
        new HttpAttempt.Settings(
            builder.client != null ? builder.client : Shared.CLIENT,
            builder.labels.build(),
            builder.timeout,
            builder.timeouts,
            builder.maxReplyBytes);
  }

  /**
   * Starts an adapter.
   *
   * @param request builds the HTTP request of one attempt
   * @param reader takes the content from a 2xx body
   */
  public static <Q, R> Builder<Q, R> builder(
      Function<Q, HttpRequest> request, ReplyReader<R> reader) {
    return new Builder<>(new Route<>(request, reader));
  }

  @Override
  public R call(Q request) throws InterruptedException {
    HttpAttempt exchange = HttpAttempt.unary(settings, unary.request().apply(request));
    try {
      return content(exchange.await());
    } finally {
      exchange.close();
    }
  }

  /** Holds no thread while it waits. The executor reads the body. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The callback only frees the connection.
  public CompletableFuture<R> callAsync(Q request, Executor executor) {
    HttpAttempt exchange = HttpAttempt.unary(settings, unary.request().apply(request));
    CompletableFuture<R> reply = exchange.outcome().thenApplyAsync(this::content, executor);
    reply.whenComplete((content, failure) -> exchange.close());
    return reply;
  }

  /** Without {@link Builder#streaming}, or given one JSON document, there is one piece. */
  @Override
  public void stream(Q request, Consumer<? super R> sink) throws InterruptedException {
    if (streaming == null) {
      sink.accept(call(request));
      return;
    }
    HttpRequest http = streaming.request().apply(request);
    HttpAttempt exchange = HttpAttempt.streamed(settings, http);
    try {
      HttpAttempt.Response response = exchange.await();
      if (response.body() instanceof LiveBody live) {
        ClassifyRequest head = response.head();
        observer.accept(head.getHttp().getHeadersMap());
        pump(
            live,
            http.timeout().orElse(settings.timeout()),
            new EventStream<>(
                head, classifier.watch(head), streaming.reader(), sink, settings.maxReplyBytes()));
      } else {
        sink.accept(content(response));
      }
    } finally {
      exchange.close();
    }
  }

  @Override
  public Adapter<Q, R> showingHeaders(Consumer<Map<String, String>> observer) {
    return new HttpAdapter<>(this, Objects.requireNonNull(observer, "observer"));
  }

  private void pump(LiveBody body, Duration timeout, EventStream<R> events)
      throws InterruptedException {
    try {
      List<ByteBuffer> next;
      while (!events.isDone() && (next = body.next(timeout)) != null) {
        next.forEach(events::read);
      }
    } catch (IOException e) {
      throw AttemptException.network(settings.labels(), e);
    }
    events.end();
  }

  private R content(HttpAttempt.Response response) {
    if (response.body() instanceof WholeBody whole && whole.isOverLimit()) {
      throw AttemptException.unparseable(
          response.head(),
          new IOException("it is over the limit of " + settings.maxReplyBytes() + " bytes"));
    }
    ClassifyRequest report = response.report();
    observer.accept(report.getHttp().getHeadersMap());
    R content;
    try {
      content = unary.reader().read(report.getHttp().getBodyBytes().toStringUtf8());
    } catch (Exception e) {
      throw AttemptException.unparseable(report, e);
    }
    if (content == null) {
      throw AttemptException.noContent(report);
    }
    // The reader knows this API's shape better than the classifier does, so PARSE is overruled.
    Fault fault = classifier.classify(report).getFault();
    if (fault.getCodeValue() != 0 && fault.getKind() != ErrorKind.ERROR_KIND_PARSE) {
      throw FaultException.from(fault);
    }
    return content;
  }

  /**
   * Defaults: no streaming, a timeout of 90 seconds, replies of up to 16 MiB, the built-in rules,
   * and a shared HTTP/1.1 client that follows no redirect and allows 10 seconds to connect.
   *
   * @param <Q> the request
   * @param <R> the reply
   */
  public static final class Builder<Q, R> {
    private final Route<Q, R> unary;
    private final ClassifyRequest.Builder labels = ClassifyRequest.newBuilder();
    private @Nullable Route<Q, R> streaming;
    private @Nullable HttpClient client;
    private @Nullable LocalClassifier classifier;
    private Duration timeout = Duration.ofSeconds(90);
    private Timeouts timeouts = Timeouts.SYSTEM;
    private int maxReplyBytes = 16 << 20;

    private Builder(Route<Q, R> unary) {
      this.unary = unary;
    }

    /**
     * Streams server-sent events or JSON Lines.
     *
     * @param request builds the HTTP request that asks for a stream
     * @param reader takes the content from one event's data; an event with none is skipped
     */
    public Builder<Q, R> streaming(Function<Q, HttpRequest> request, ReplyReader<R> reader) {
      streaming = new Route<>(request, reader);
      return this;
    }

    /** Names the provider in every report. */
    public Builder<Q, R> provider(String provider) {
      labels.setProvider(provider);
      return this;
    }

    /** Names the model in every report. */
    public Builder<Q, R> model(String model) {
      labels.setModel(model);
      return this;
    }

    /** Names the variable that holds the key, so that a credential fault can say which to check. */
    public Builder<Q, R> apiKeyEnv(String name) {
      labels.setApiKeyEnv(name);
      return this;
    }

    /** Sends through your own client. */
    public Builder<Q, R> client(HttpClient client) {
      this.client = Objects.requireNonNull(client, "client");
      return this;
    }

    /** Watches content with your own rules. */
    public Builder<Q, R> classifier(LocalClassifier classifier) {
      this.classifier = Objects.requireNonNull(classifier, "classifier");
      return this;
    }

    /**
     * Sets the longest wait for a whole reply, or for the next bytes of a stream. A timeout on the
     * {@link HttpRequest} takes its place.
     *
     * @throws IllegalArgumentException if it is under a millisecond or over a year
     */
    public Builder<Q, R> timeout(Duration timeout) {
      if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.toDays() > 366) {
        throw new IllegalArgumentException("timeout is outside 1 ms to a year: " + timeout);
      }
      this.timeout = timeout;
      return this;
    }

    Builder<Q, R> timeouts(Timeouts timeouts) {
      this.timeouts = timeouts;
      return this;
    }

    /**
     * Sets the largest reply, or event of a stream, to hold in memory.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public Builder<Q, R> maxReplyBytes(int bytes) {
      if (bytes < 1) {
        throw new IllegalArgumentException("maxReplyBytes is below 1: " + bytes);
      }
      maxReplyBytes = bytes;
      return this;
    }

    /** Returns the adapter. */
    public HttpAdapter<Q, R> build() {
      return new HttpAdapter<>(this);
    }
  }
}
