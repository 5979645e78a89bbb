package dev.faultline.server.netty;

import io.grpc.netty.shaded.io.grpc.netty.GrpcHttp2ConnectionHandler;
import io.grpc.netty.shaded.io.netty.buffer.ByteBuf;
import io.grpc.netty.shaded.io.netty.buffer.ByteBufUtil;
import io.grpc.netty.shaded.io.netty.channel.ChannelHandlerContext;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Connection;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2ConnectionAdapter;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Exception;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2FrameListenerDecorator;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Headers;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Stream;

/** Sees one connection's HTTP/2 frames before grpc-java does. */
final class FrameTap extends Http2FrameListenerDecorator {
  private final GrpcHttp2ConnectionHandler handler;
  private final NettySeam.ConnectionListener connection;
  private final Http2Connection.PropertyKey key;

  private record Tap(TappedStream stream, TappedStream.StreamListener listener) {}

  private FrameTap(GrpcHttp2ConnectionHandler handler, NettySeam.ConnectionListener connection) {
    super(handler.decoder().frameListener());
    this.handler = handler;
    this.connection = connection;
    key = handler.connection().newKey();
  }

  static void install(GrpcHttp2ConnectionHandler handler, NettySeam.ConnectionListener connection) {
    FrameTap frames = new FrameTap(handler, connection);
    handler.decoder().frameListener(frames);
    handler
        .connection()
        .addListener(
            new Http2ConnectionAdapter() {
              @Override
              public void onStreamHalfClosed(Http2Stream half) {
                Tap tap = half.getProperty(frames.key);
                if (tap != null && half.state() == Http2Stream.State.HALF_CLOSED_LOCAL) {
                  tap.stream().onAnsweredEarly();
                }
              }

              @Override
              public void onStreamClosed(Http2Stream closed) {
                Tap tap = closed.removeProperty(frames.key);
                if (tap != null) {
                  tap.stream().onClosed();
                  tap.listener().onClosed();
                }
              }
            });
  }

  @Override
  public void onHeadersRead(
      ChannelHandlerContext ctx,
      int id,
      Http2Headers headers,
      int dependency,
      short weight,
      boolean exclusive,
      int padding,
      boolean last)
      throws Http2Exception {
    Http2Stream http2 = handler.connection().stream(id);
    Tap tap = http2.getProperty(key);
    if (tap == null) {
      TappedStream stream = new TappedStream(ctx, handler, listener, http2);
      tap = new Tap(stream, connection.streamOpened(stream));
      http2.setProperty(key, tap);
      try {
        super.onHeadersRead(ctx, id, headers, dependency, weight, exclusive, padding, last);
      } finally {
        tap.listener().onStarted();
      }
    }
    if (last) {
      tap.listener().onEndWithoutData();
    }
  }

  @Override
  public int onDataRead(
      ChannelHandlerContext ctx, int id, ByteBuf data, int padding, boolean last) {
    Tap tap = handler.connection().stream(id).getProperty(key);
    // A copy, because a retained slice would pin the whole buffer that it was read into.
    boolean taken = tap != null && tap.listener().onData(ByteBufUtil.getBytes(data), last);
    return padding + (taken ? 0 : data.readableBytes());
  }
}
