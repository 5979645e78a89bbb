package dev.faultline.server.netty;

import io.grpc.ServerCredentials;
import io.grpc.netty.shaded.io.grpc.netty.GrpcHttp2ConnectionHandler;
import io.grpc.netty.shaded.io.grpc.netty.InternalNettyServerCredentials;
import io.grpc.netty.shaded.io.grpc.netty.InternalProtocolNegotiator.ProtocolNegotiator;
import io.grpc.netty.shaded.io.grpc.netty.InternalProtocolNegotiator.ServerFactory;
import io.grpc.netty.shaded.io.netty.channel.Channel;
import io.grpc.netty.shaded.io.netty.channel.ChannelHandler;
import io.grpc.netty.shaded.io.netty.channel.ChannelHandlerAdapter;
import io.grpc.netty.shaded.io.netty.channel.ChannelHandlerContext;
import io.grpc.netty.shaded.io.netty.util.AsciiString;
import java.net.SocketAddress;
import org.jspecify.annotations.Nullable;

/**
 * Shows a server its connections, and its calls' data before grpc-java buffers it.
 *
 * <p>grpc-java's public API can neither close one connection nor refuse one message: it holds each
 * message whole and off the heap, and answers an oversized one by ending the call with no details.
 * The limits need both, so this taps the HTTP/2 frames, and grpc-java does everything else.
 */
public final class NettySeam {
  /** Hears of each new connection, before its TLS handshake. */
  public interface Acceptor {
    /** Takes a connection; {@code closer} closes it at once, from any thread. */
    ConnectionListener accept(@Nullable SocketAddress peer, Runnable closer);
  }

  /** Hears of one connection's events, on its event loop. */
  public interface ConnectionListener {
    /** Comes just before grpc-java starts the stream's call, which it does on this thread. */
    TappedStream.StreamListener streamOpened(TappedStream stream);

    void closed();
  }

  private NettySeam() {}

  /** Returns the same credentials with a tap on them, for a server with a direct executor. */
  public static ServerCredentials tap(ServerCredentials credentials, Acceptor acceptor) {
    ServerFactory negotiators = InternalNettyServerCredentials.toNegotiator(credentials);
    ServerFactory tapping =
        pool -> new TappingNegotiator(negotiators.newNegotiator(pool), acceptor);
    return InternalNettyServerCredentials.create(tapping);
  }

  private record TappingNegotiator(ProtocolNegotiator negotiator, Acceptor acceptor)
      implements ProtocolNegotiator {
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The listener is all that is wanted.
    public ChannelHandler newHandler(GrpcHttp2ConnectionHandler http2) {
      return new ChannelHandlerAdapter() {
        @Override
        public void handlerAdded(ChannelHandlerContext ctx) {
          Channel channel = ctx.channel();
          ConnectionListener connection =
              acceptor.accept(channel.remoteAddress(), () -> closeAtOnce(channel));
          channel.closeFuture().addListener(closed -> connection.closed());
          FrameTap.install(http2, connection);
          ctx.pipeline().replace(this, null, negotiator.newHandler(http2));
        }
      };
    }

    @Override
    public AsciiString scheme() {
      return negotiator.scheme();
    }

    @Override
    public void close() {
      negotiator.close();
    }
  }

  /** Goes past the pipeline, whose HTTP/2 handler would wait for the calls to end. */
  static void closeAtOnce(Channel channel) {
    channel.eventLoop().execute(() -> channel.unsafe().close(channel.voidPromise()));
  }
}
