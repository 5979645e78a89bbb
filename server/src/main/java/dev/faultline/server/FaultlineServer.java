package dev.faultline.server;

import com.google.common.base.Throwables;
import dev.faultline.classify.Classifier;
import dev.faultline.classify.LocalClassifier;
import dev.faultline.server.admission.AccessCheck;
import dev.faultline.server.admission.ByteBudget;
import dev.faultline.server.admission.CallAdmission;
import dev.faultline.server.admission.ServerLimits;
import dev.faultline.server.grpc.GrpcPort;
import dev.faultline.server.http.HttpPort;
import dev.faultline.server.ops.FileFollower;
import dev.faultline.server.ops.ReloadingClassifier;
import dev.faultline.server.ops.ServerLog;
import dev.faultline.server.ops.ServerMetrics;
import dev.faultline.server.ops.ServerTls;
import dev.faultline.server.ops.ServerTokens;
import dev.faultline.server.service.DoorContext;
import dev.faultline.server.service.RequestDispatcher;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A running server: {@code ClassifierService} with health and reflection over gRPC, and over HTTP
 * the same service by the Connect protocol, the web page, {@code /healthz} and {@code /metrics}.
 *
 * <pre>{@code
 * try (FaultlineServer server = FaultlineServer.builder().classifier(classifier).start()) {
 *   call("127.0.0.1", server.grpcPort());
 * }
 * }</pre>
 */
public final class FaultlineServer implements AutoCloseable {
  private final DoorContext context;
  private final GrpcPort grpc;
  private final HttpPort http;
  private final ServerSettings settings;
  private final List<FileFollower> followers = new ArrayList<>();
  private boolean closed;

  FaultlineServer(ServerSettings settings) throws IOException {
    this.settings = settings;
    InetAddress host = resolve(settings.host);
    context = assemble();
    grpc = new GrpcPort(context, new InetSocketAddress(host, settings.port));
    http = new HttpPort(context, new InetSocketAddress(host, settings.httpPort));

    listen("gRPC", settings.port, grpc::start);
    listen("HTTP", settings.httpPort, http::start);
    every(ByteBudget.SWEEP_PERIOD, context.admission()::sweep);
    followers.forEach(files -> every(FileFollower.POLL_PERIOD, files::poll));
    String exposure = context.access().warning(host, context.tls() != null);
    if (exposure != null) {
      context.log().warn(exposure);
    }
  }

  /** Starts to describe a server. */
  public static ServerBuilder builder() {
    return new ServerBuilder();
  }

  /** Returns the port that gRPC is bound to. */
  public int grpcPort() {
    return grpc.port();
  }

  /** Returns the port that HTTP is bound to. */
  public int httpPort() {
    return http.port();
  }

  /**
   * Drains and stops: health turns to {@code NOT_SERVING}, calls are still taken for the drain
   * delay, and those under way then have the drain timeout to finish.
   */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    grpc.notServing();
    http.notServing();
    context.log().info("draining");
    try {
      Thread.sleep(settings.drainDelay.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (stop(settings.drainTimeout)) {
      context.log().info("stopped");
    } else {
      context.log().warn("stopped, cutting off calls that outlasted the drain timeout");
    }
  }

  private DoorContext assemble() throws IOException {
    ServerLimits limits = settings.limits();
    ServerLog log = new ServerLog(settings.log);
    ServerMetrics metrics = new ServerMetrics();

    ServerTls tls = null;
    if (settings.tls != null) {
      tls = new ServerTls(settings.tls);
      followers.add(
          new FileFollower("certificates", settings.tls.paths(), tls::load, metrics, log));
    }
    AccessCheck access =
        new AccessCheck(tls == null || tls.clients() == null ? null : tls.clients()::vouchFor);
    ServerTokens tokens = new ServerTokens(settings.tokens, settings.tokenFile, access, log);
    if (settings.tokenFile == null) {
      tokens.load();
    } else {
      followers.add(
          new FileFollower("tokens", List.of(settings.tokenFile), tokens::load, metrics, log));
    }

    CallAdmission admission = new CallAdmission(limits, settings.clock::nanos);
    ByteBudget budget = admission.budget();
    metrics.gauge("faultline_in_flight_bytes", "Bytes that calls hold.", budget::used);
    metrics.gauge("faultline_in_flight_limit_bytes", "The most that they may hold.", budget::limit);
    metrics.gauge(
        "faultline_tokenless_bytes",
        "Bytes that health checks, the page and refused callers hold.",
        admission.tokenlessBudget()::used);
    Classifier classifier = classifier(metrics, log);
    RequestDispatcher dispatcher = new RequestDispatcher(classifier, limits, budget, metrics, log);
    return new DoorContext(
        limits,
        settings.strict || classifier.isStrict(),
        tls,
        access,
        admission,
        dispatcher,
        metrics,
        log);
  }

  private Classifier classifier(ServerMetrics metrics, ServerLog log) throws IOException {
    Classifier given = settings.classifier;
    if (given != null) {
      return settings.strict
          ? request -> given.classify(request.toBuilder().setStrict(true).build())
          : given;
    }
    LocalClassifier.Builder options =
        LocalClassifier.builder()
            .maxRequestBytes(settings.maxRequestBytes)
            .maxHeaders(settings.maxHeaders);
    if (settings.strict) {
      options.strict();
    }
    ReloadingClassifier own = new ReloadingClassifier(settings.rules, options, metrics, log);
    followers.add(new FileFollower("rules", settings.rules, own::load, metrics, log));
    return own;
  }

  private boolean stop(Duration timeout) {
    long deadline = System.nanoTime() + timeout.toNanos();
    grpc.beginDrain();
    http.beginDrain();
    boolean grpcDrained = grpc.stop(deadline);
    boolean httpDrained = http.stop(deadline);
    settings.clock.stop();
    context.dispatcher().close();
    return grpcDrained && httpDrained;
  }

  private interface PortOpener {
    void start() throws IOException;
  }

  private void listen(String protocol, int port, PortOpener listener) throws IOException {
    try {
      listener.start();
    } catch (IOException e) {
      stop(Duration.ofSeconds(5));
      Throwable root = Throwables.getRootCause(e);
      // Netty's native transport puts the system call before the reason.
      String reason = String.valueOf(root.getMessage()).replaceFirst("^bind\\(.*: ", "");
      throw new IOException(
          "cannot listen for %s on %s:%d: %s".formatted(protocol, settings.host, port, reason), e);
    }
  }

  private void every(Duration period, Runnable task) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error bug) {
            // Thrown on, it would silently end the schedule.
            context.log().bug(bug);
          }
        };
    settings.clock.every(period, guarded);
  }

  private static InetAddress resolve(String host) throws IOException {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new IOException("cannot listen on " + host + ": unknown host", e);
    }
  }
}
