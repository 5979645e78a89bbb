package dev.faultline.server.netty;

import io.grpc.netty.shaded.io.netty.buffer.Unpooled;
import io.grpc.netty.shaded.io.netty.channel.ChannelHandlerContext;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2ConnectionHandler;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Error;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Exception;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2FrameListener;
import io.grpc.netty.shaded.io.netty.handler.codec.http2.Http2Stream;
import java.util.concurrent.Executor;

/** One HTTP/2 stream. Off its event loop, call only {@link #eventLoop} and the tests of state. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed reset ends the connection anyway.
public final class TappedStream {
  /** Hears of the stream's events, on its event loop. */
  public interface StreamListener {
    /** grpc-java has read the headers, and has started a call or refused them. */
    void onStarted();

    /**
     * Takes data, which grpc-java has not seen. Returns false to drop it; data that is taken holds
     * the client back until it is passed to {@link #forward} or {@link #openWindow}.
     */
    boolean onData(byte[] bytes, boolean last);

    /** The client has ended its side with headers. */
    void onEndWithoutData();

    void onClosed();
  }

  private final ChannelHandlerContext ctx;
  private final Http2ConnectionHandler handler;
  private final Http2FrameListener grpc;
  private final Http2Stream http2;
  private volatile boolean closed;

  TappedStream(
      ChannelHandlerContext ctx,
      Http2ConnectionHandler handler,
      Http2FrameListener grpc,
      Http2Stream http2) {
    this.ctx = ctx;
    this.handler = handler;
    this.grpc = grpc;
    this.http2 = http2;
  }

  public Executor eventLoop() {
    return ctx.executor();
  }

  public boolean isInEventLoop() {
    return ctx.executor().inEventLoop();
  }

  public boolean isClosed() {
    return closed;
  }

  /** Returns whether the client reads its connection about as fast as it is written. */
  public boolean isWritable() {
    return ctx.channel().isWritable();
  }

  public boolean isResetSent() {
    return http2.isResetSent();
  }

  /** Hands data on to grpc-java. */
  public void forward(byte[] bytes, boolean last) {
    try {
      grpc.onDataRead(ctx, http2.id(), Unpooled.wrappedBuffer(bytes), 0, last);
    } catch (Http2Exception e) {
      handler.onError(ctx, false, e);
    }
  }

  /** Lets the client send more. */
  public void openWindow(int bytes) {
    try {
      if (!closed && handler.decoder().flowController().consumeBytes(http2, bytes)) {
        ctx.flush();
      }
    } catch (Http2Exception e) {
      handler.onError(ctx, false, e);
    }
  }

  /** Ends the call with no status. Clients see that as {@code UNAVAILABLE}, and retry. */
  public void refuse() {
    try {
      // grpc-java frees a stream only on a reset that it has read or sent itself.
      grpc.onRstStreamRead(ctx, http2.id(), Http2Error.CANCEL.code());
      sendReset(Http2Error.REFUSED_STREAM);
    } catch (Http2Exception e) {
      handler.onError(ctx, false, e);
    }
  }

  public void closeConnection() {
    NettySeam.closeAtOnce(ctx.channel());
  }

  /** Frees a stream whose call is over, without waiting for the client to stop sending. */
  void onAnsweredEarly() {
    eventLoop()
        .execute(
            () -> {
              if (!closed) {
                sendReset(Http2Error.NO_ERROR);
              }
            });
  }

  void onClosed() {
    closed = true;
  }

  private void sendReset(Http2Error why) {
    handler.resetStream(ctx, http2.id(), why.code(), ctx.newPromise());
    ctx.flush();
  }
}
