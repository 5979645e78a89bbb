package dev.faultline.server.netty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.grpc.CallOptions;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.InsecureServerCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ClientCalls;
import io.grpc.testing.TestMethodDescriptors;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the seam assumes of grpc-netty's internals, which no release of it promises. */
@Timeout(120)
class NettySeamTest implements NettySeam.ConnectionListener, TappedStream.StreamListener {
  private static final String CHECKED_RELEASE = "1.85.1";

  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private volatile TappedStream stream;
  private volatile Runnable closer;
  private Server server;
  private ManagedChannel channel;

  @Test
  void grpcNettyIsTheReleaseThatTheSeamWasCheckedAgainst() {
    assertThat(NettyServerBuilder.class.getPackage().getImplementationVersion())
        .as(
            """
            grpc-netty has changed, and dev.faultline.server.netty rests on its internals. See that \
            NettyServerHandler still starts a call in the onHeadersRead that FrameTap overrides, and \
            frees one in onRstStreamRead; run `make soak`; then put the new release here\
            """)
        .isEqualTo(CHECKED_RELEASE);
  }

  @Test
  void callStartsWithinTheHeadersAndARefusalFreesItOnBothSides() throws Exception {
    var answer = call();

    stream.eventLoop().execute(stream::refuse);

    expect("grpc cancelled the call", "stream closed");
    assertThat(Status.fromThrowable(catchThrowable(answer::get)).getCode())
        .isEqualTo(Status.Code.UNAVAILABLE);
  }

  @Test
  void closerEndsAConnectionWithoutWaitingForItsCalls() throws Exception {
    var answer = call();

    closer.run();

    assertThat(Status.fromThrowable(catchThrowable(answer::get)).getCode())
        .isEqualTo(Status.Code.UNAVAILABLE);
  }

  private Future<Void> call() throws Exception {
    var method = TestMethodDescriptors.voidMethod();
    ServerCallHandler<Void, Void> handler =
        (call, headers) -> {
          events.add("grpc started the call");
          call.request(1);
          return new ServerCall.Listener<>() {
            @Override
            public void onMessage(Void message) {
              events.add("grpc read the message");
            }

            @Override
            public void onCancel() {
              events.add("grpc cancelled the call");
            }
          };
        };
    NettySeam.Acceptor acceptor =
        (peer, close) -> {
          closer = close;
          return this;
        };
    server =
        NettyServerBuilder.forAddress(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                NettySeam.tap(InsecureServerCredentials.create(), acceptor))
            .directExecutor()
            .addService(
                ServerServiceDefinition.builder(method.getServiceName())
                    .addMethod(method, handler)
                    .build())
            .build()
            .start();
    channel =
        Grpc.newChannelBuilderForAddress(
                "127.0.0.1", server.getPort(), InsecureChannelCredentials.create())
            .disableRetry()
            .build();
    Future<Void> answer =
        ClientCalls.futureUnaryCall(channel.newCall(method, CallOptions.DEFAULT), null);
    expect("stream opened", "grpc started the call", "started", "data ended");
    return answer;
  }

  private void expect(String... next) throws InterruptedException {
    for (String event : next) {
      assertThat(events.take()).isEqualTo(event);
    }
  }

  @AfterEach
  void stop() {
    if (server != null) {
      channel.shutdownNow();
      server.shutdownNow();
    }
  }

  @Override
  public TappedStream.StreamListener streamOpened(TappedStream opened) {
    stream = opened;
    events.add("stream opened");
    return this;
  }

  @Override
  public void closed() {}

  @Override
  public void onStarted() {
    events.add("started");
  }

  @Override
  public boolean onData(byte[] bytes, boolean last) {
    if (last) {
      events.add("data ended");
    }
    return true;
  }

  @Override
  public void onEndWithoutData() {
    events.add("ended with headers");
  }

  @Override
  public void onClosed() {
    events.add("stream closed");
  }
}
