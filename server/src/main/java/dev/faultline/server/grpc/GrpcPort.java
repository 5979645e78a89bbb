package dev.faultline.server.grpc;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.faultline.server.admission.ConnectionSeats;
import dev.faultline.server.admission.ServerLimits;
import dev.faultline.server.netty.NettySeam;
import dev.faultline.server.netty.TappedStream;
import dev.faultline.server.ops.ServerTls;
import dev.faultline.server.service.DoorContext;
import io.grpc.InsecureServerCredentials;
import io.grpc.Server;
import io.grpc.ServerCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import org.jspecify.annotations.Nullable;

/** The gRPC listener. */
public final class GrpcPort {
  /** The most that a client can send ahead of what one call has read. */
  private static final int WINDOW_BYTES = 256 << 10;

  private static final int MAX_CALLS_PER_CONNECTION = 1024;

  // Applies to health and reflection alone: GrpcCall reads the rest.
  private static final int MAX_STANDARD_MESSAGE_BYTES = 4 << 10;

  private final DoorContext context;
  private final HealthService health = new HealthService();
  private final ConnectionSeats connections;
  private final Server server;

  public GrpcPort(DoorContext context, InetSocketAddress address) {
    this.context = context;
    ServerLimits limits = context.limits();
    connections = context.admission().newSeats();
    context.metrics().gauge("faultline_grpc_connections", "Open connections.", connections::count);

    server =
        NettyServerBuilder.forAddress(
                address, NettySeam.tap(credentials(context.tls()), this::accept))
            .directExecutor()
            .addServices(new GrpcServices(context).all(health))
            .flowControlWindow(WINDOW_BYTES)
            .maxConcurrentCallsPerConnection(MAX_CALLS_PER_CONNECTION)
            .maxInboundMessageSize(MAX_STANDARD_MESSAGE_BYTES)
            .maxInboundMetadataSize(ServerLimits.MAX_METADATA_BYTES)
            .maxConnectionIdle(ServerLimits.MAX_CONNECTION_IDLE.toMillis(), MILLISECONDS)
            .maxConnectionAge(limits.maxConnectionAge().toMillis(), MILLISECONDS)
            .keepAliveTime(2, MINUTES)
            .permitKeepAliveTime(5, SECONDS)
            .permitKeepAliveWithoutCalls(true)
            .build();
  }

  public void start() throws IOException {
    server.start();
  }

  public int port() {
    return server.getPort();
  }

  public void notServing() {
    health.notServing();
  }

  /** Takes no more calls, and tells clients to go elsewhere. */
  public void beginDrain() {
    server.shutdown();
  }

  /** Lets calls finish until a {@link System#nanoTime}, and returns whether all did. */
  public boolean stop(long deadline) {
    try {
      return server.awaitTermination(deadline - System.nanoTime(), NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      server.shutdownNow();
    }
  }

  private NettySeam.ConnectionListener accept(@Nullable SocketAddress peer, Runnable closer) {
    ConnectionSeats.Seat seat = connections.opened(peer, closer);
    return new NettySeam.ConnectionListener() {
      @Override
      public TappedStream.StreamListener streamOpened(TappedStream stream) {
        return GrpcStream.open(stream, seat, context);
      }

      @Override
      public void closed() {
        seat.leave();
      }
    };
  }

  private static ServerCredentials credentials(@Nullable ServerTls tls) {
    if (tls == null) {
      return InsecureServerCredentials.create();
    }
    TlsServerCredentials.Builder credentials =
        TlsServerCredentials.newBuilder().keyManager(tls.identity());
    if (tls.clients() != null) {
      credentials.trustManager(tls.clients()).clientAuth(TlsServerCredentials.ClientAuth.OPTIONAL);
    }
    return credentials.build();
  }
}
