package dev.faultline.remote;

import dev.faultline.classify.Classifier;
import dev.faultline.classify.LocalClassifier;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import io.grpc.Channel;
import io.grpc.ManagedChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks a Faultline server. Make one and share it: it is thread-safe, and connects on first use.
 *
 * <pre>{@code
 * try (RemoteClassifier classifier =
 *     RemoteClassifier.forTarget("localhost:50051").fallback(LocalClassifier.create()).build()) {
 *   ClassifyResponse verdict = classifier.classify(report);
 * }
 * }</pre>
 *
 * <p>A wrong request is answered with {@code rejected}, as in-process. Where the server gives no
 * answer the fallback does; with no fallback, the call fails with {@link
 * RemoteClassifierException}. The secrets named to {@link dev.faultline.redact.Secrets} are masked
 * in what is sent and in what comes back.
 */
public final class RemoteClassifier implements Classifier, AutoCloseable {
  /** How long a call waits for its answer by default. */
  public static final Duration DEFAULT_DEADLINE = Duration.ofSeconds(5);

  private final Endpoint endpoint;
  private final UnaryCalls calls;
  private final ServerRecord record;
  private final boolean strict;
  private final @Nullable ManagedChannel ownChannel;

  private RemoteClassifier(Builder builder, Channel channel, @Nullable ManagedChannel ownChannel) {
    String name = builder.target != null ? builder.target : channel.authority();
    this.endpoint = new Endpoint(name, channel, builder.token, builder.deadline);
    this.record = new ServerRecord(name, builder.fallback != null, builder.nanos);
    this.calls = new UnaryCalls(endpoint, builder.maxRequestBytes, builder.fallback, record);
    this.strict = builder.strict;
    this.ownChannel = ownChannel;
  }

  /**
   * Starts a classifier with a channel of its own, which spreads calls over every address of the
   * target. A gRPC transport, such as {@code grpc-netty-shaded}, must be on the class path.
   *
   * @param target {@code host:port}, or a gRPC target such as {@code dns:///faultline:50051}
   */
  public static Builder forTarget(String target) {
    return new Builder(Objects.requireNonNull(target, "target"), null);
  }

  /** Starts a classifier on your channel, which {@link #close()} leaves open. */
  public static Builder forChannel(Channel channel) {
    return new Builder(null, Objects.requireNonNull(channel, "channel"));
  }

  /**
   * Returns the service config that {@link #forTarget} uses, for your own channel's {@code
   * defaultServiceConfig}: round robin, and up to four attempts on {@code UNAVAILABLE}.
   */
  public static Map<String, ?> serviceConfig() {
    return Channels.SERVICE_CONFIG;
  }

  /**
   * {@inheritDoc}
   *
   * @throws RemoteClassifierException if the server gives no answer and there is no fallback
   */
  @Override
  public ClassifyResponse classify(ClassifyRequest request) {
    return calls.classify(outgoing(request));
  }

  /** Classifies one report without waiting. Cancelling the result cancels the call. */
  @Override
  public CompletableFuture<ClassifyResponse> classifyAsync(ClassifyRequest request) {
    return calls.classifyAsync(outgoing(request));
  }

  /**
   * Classifies many reports over one stream, in order. Close the result if you leave it unfinished.
   *
   * <p>A background thread reads {@code requests}, so an answer never waits for a later report. It
   * stays at most 256 reports or 4 MiB ahead of you. The deadline applies to each answer, not to
   * the stream. Where the stream breaks, the unanswered reports are sent again.
   */
  @Override
  public Stream<ClassifyResponse> classifyAll(Stream<ClassifyRequest> requests) {
    return ReportStream.over(requests.map(this::outgoing), endpoint, calls);
  }

  /** Returns whether the server is answering, and how many answers came from the fallback. */
  public RemoteStatus status() {
    return record.status();
  }

  @Override
  public boolean isStrict() {
    return strict;
  }

  private ClassifyRequest outgoing(ClassifyRequest request) {
    return RemoteRedaction.outgoing(request, strict);
  }

  /** Lets calls in flight finish, for up to the deadline, then closes its own channel. */
  @Override
  public void close() {
    if (ownChannel == null) {
      return;
    }
    try {
      ownChannel.shutdown().awaitTermination(endpoint.deadlineNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      ownChannel.shutdownNow();
    }
  }

  /** Defaults: a deadline of 5 seconds, plain text, no token, no fallback, 16 MiB a request. */
  public static final class Builder {
    private final @Nullable String target;
    private final @Nullable Channel channel;
    private Duration deadline = DEFAULT_DEADLINE;
    private int maxRequestBytes = LocalClassifier.DEFAULT_MAX_REQUEST_BYTES;
    private @Nullable String token;
    private @Nullable Classifier fallback;
    private boolean tls;
    private boolean strict;
    private LongSupplier nanos = System::nanoTime;
    private @Nullable Path authorities;
    private Channels.@Nullable KeyFiles identity;

    private Builder(@Nullable String target, @Nullable Channel channel) {
      this.target = target;
      this.channel = channel;
    }

    /**
     * Sets how long to wait for each answer, retries included.
     *
     * @throws IllegalArgumentException if it is not positive
     */
    public Builder deadline(Duration deadline) {
      if (deadline.isNegative() || deadline.isZero()) {
        throw new IllegalArgumentException("the deadline is not positive: " + deadline);
      }
      this.deadline = deadline;
      return this;
    }

    /** Connects with TLS, and trusts the authorities that the JVM trusts. */
    public Builder tls() {
      if (channel != null) {
        throw new IllegalStateException("TLS belongs to the channel: set it where you build that");
      }
      tls = true;
      return this;
    }

    /** Connects with TLS, and trusts only the certificates in a PEM file. */
    public Builder tls(Path authorities) {
      this.authorities = Objects.requireNonNull(authorities, "authorities");
      return tls();
    }

    /** Connects with mutual TLS, from a PEM certificate chain and an unencrypted PKCS #8 key. */
    public Builder clientCertificate(Path chain, Path privateKey) {
      identity = new Channels.KeyFiles(chain, privateKey);
      return tls();
    }

    /**
     * Sends a bearer token with every call. Without TLS it travels in the clear.
     *
     * @throws IllegalArgumentException if, white space around it aside, it is not visible ASCII
     */
    public Builder token(String token) {
      String stripped = token.strip();
      if (stripped.isEmpty() || !stripped.chars().allMatch(c -> c > ' ' && c < 0x7f)) {
        throw new IllegalArgumentException("a token is one or more visible ASCII characters");
      }
      this.token = stripped;
      return this;
    }

    /**
     * Answers from another classifier, usually {@link LocalClassifier#create()}, whenever the
     * server does not, and warns of it for as long as that lasts; see also {@link #status()}. The
     * server is then left alone for two seconds at a time, so that an outage does not cost every
     * call its deadline.
     */
    public Builder fallback(Classifier fallback) {
      this.fallback = Objects.requireNonNull(fallback, "fallback");
      return this;
    }

    /** Sets {@code strict} on every request, as {@link LocalClassifier.Builder#strict()} does. */
    public Builder strict() {
      strict = true;
      return this;
    }

    Builder clock(LongSupplier nanos) {
      this.nanos = nanos;
      return this;
    }

    /**
     * Sets the server's limit on a request. A larger one is {@code rejected} without being sent.
     *
     * @throws IllegalArgumentException if it is not positive
     */
    public Builder maxRequestBytes(int bytes) {
      if (bytes <= 0) {
        throw new IllegalArgumentException("maxRequestBytes is not positive: " + bytes);
      }
      maxRequestBytes = bytes;
      return this;
    }

    /**
     * Returns the classifier, without connecting.
     *
     * @throws IllegalArgumentException if the target is malformed, or a PEM file cannot be used
     */
    public RemoteClassifier build() {
      if (channel != null) {
        return new RemoteClassifier(this, channel, null);
      }
      String address = Objects.requireNonNull(target);
      ManagedChannel own =
          tls ? Channels.tls(address, authorities, identity) : Channels.plainText(address);
      return new RemoteClassifier(this, own, own);
    }
  }
}
