package dev.faultline.adapter;

import java.io.IOException;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Hands a body to a blocking reader, one batch at a time. The JDK's own input stream will not do:
 * it has no timeout, and on Java 17 it ignores interrupts.
 */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks only signal the subscription.
final class LiveBody implements ResponseBody {
  private record Signal(@Nullable List<ByteBuffer> buffers, @Nullable Throwable failure) {}

  private final BlockingQueue<Signal> signals = new LinkedBlockingQueue<>();
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
  private final Timeouts timeouts;

  LiveBody(Timeouts timeouts) {
    this.timeouts = timeouts;
  }

  /** Returns the next bytes, or null at the end. */
  @Nullable List<ByteBuffer> next(Duration timeout) throws IOException, InterruptedException {
    subscription.thenAccept(upstream -> upstream.request(1));
    Signal signal = timeouts.poll(signals, timeout);
    if (signal == null) {
      throw new HttpTimeoutException(
          "read timed out: the stream was silent for " + timeout.toMillis() + " ms");
    }
    if (signal.failure() != null) {
      throw signal.failure() instanceof IOException e ? e : new IOException(signal.failure());
    }
    return signal.buffers();
  }

  void hangUp() {
    subscription.thenAccept(Flow.Subscription::cancel);
  }

  @Override
  public CompletionStage<ResponseBody> getBody() {
    return CompletableFuture.completedFuture(this);
  }

  @Override
  public void onSubscribe(Flow.Subscription upstream) {
    subscription.complete(upstream);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    signals.add(new Signal(buffers, null));
  }

  @Override
  public void onError(Throwable failure) {
    signals.add(new Signal(null, failure));
  }

  @Override
  public void onComplete() {
    signals.add(new Signal(null, null));
  }
}
