package dev.faultline.adapter;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** An adapter's two waits on the clock, which a test can end without waiting. */
interface Timeouts {
  Timeouts SYSTEM = new Timeouts() {};

  /** Fails the future with a {@code TimeoutException} unless it is done in time. */
  default <T> CompletableFuture<T> limit(CompletableFuture<T> future, Duration timeout) {
    return future.orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Returns null unless an item comes in time. */
  default <T> @Nullable T poll(BlockingQueue<T> queue, Duration timeout)
      throws InterruptedException {
    return queue.poll(timeout.toMillis(), TimeUnit.MILLISECONDS);
  }
}
