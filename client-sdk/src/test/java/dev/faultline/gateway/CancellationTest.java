package dev.faultline.gateway;

import static dev.faultline.ErrorCode.PROVIDER_RATE_LIMIT;
import static dev.faultline.ErrorCode.USER_CANCELLED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.FaultException;
import dev.faultline.adapter.Adapter;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(90)
class CancellationTest extends Fixture {
  @Test
  void anInterruptedThreadSendsNothing() {
    Thread.currentThread().interrupt();
    assertCancelled(failureOf(() -> both().build().call("hi")));
    assertThat(first.requests()).isEmpty();
  }

  @Test
  void anInterruptEndsARealWaitAndKeepsTheAttempts() {
    first.thenFail(fault(PROVIDER_RATE_LIMIT, 100)).thenReply("never");
    var gateway =
        Gateway.<String, String>builder()
            .target("first", first)
            .listener(event -> Thread.currentThread().interrupt())
            .build();

    FaultException failure = failureOf(() -> gateway.call("hi"));

    assertCancelled(failure);
    assertThat(failure.attempts()).map(FaultException::code).containsExactly(PROVIDER_RATE_LIMIT);
  }

  @Test
  void anInterruptThatALibraryWrappedIsRestored() {
    first.thenFail(new IOException("Request failed", new InterruptedException()));
    assertCancelled(failureOf(() -> both().build().call("hi")));
    assertThat(first.requests()).hasSize(1);
    assertThat(second.requests()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cancel", "orTimeout", "cancelStream"})
  void endingTheFutureInterruptsTheAttempt(String how) throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch interrupted = new CountDownLatch(1);
    Adapter<String, String> hanging =
        request -> {
          started.countDown();
          try {
            new CountDownLatch(1).await();
          } finally {
            interrupted.countDown();
          }
          return "never";
        };
    var gateway =
        builder()
            .threads(GatewayThreads.DEFAULT)
            .target("first", hanging)
            .target("second", second)
            .build();
    CompletableFuture<?> call =
        how.equals("cancelStream") ? gateway.streamAsync("hi", p -> {}) : gateway.callAsync("hi");
    started.await();

    if (how.equals("orTimeout")) {
      assertThatThrownBy(call.orTimeout(0, TimeUnit.MILLISECONDS)::join)
          .hasCauseInstanceOf(TimeoutException.class);
    } else {
      call.cancel(true);
    }

    assertThat(interrupted.await(60, TimeUnit.SECONDS)).isTrue();
    assertThat(second.requests()).isEmpty();
    assertThat(events).isEmpty();
  }

  @Test
  void cancellingBetweenAttemptsStopsTheRetriesAndLeavesTheQueue() {
    first.thenFail(fault(PROVIDER_RATE_LIMIT, 5)).thenReply("never");
    var gateway = builder().target("first", first).build();
    CompletableFuture<String> call = gateway.callAsync("hi");
    clock.advance(Duration.ofSeconds(1));
    assertThat(gateway.status().get(0).waiting()).isEqualTo(1);

    call.cancel(true);
    clock.advance(Duration.ZERO);

    assertThat(gateway.status().get(0).waiting()).isZero();
    clock.advance(Duration.ofMinutes(1));
    assertThat(first.requests()).hasSize(1);
  }

  @Test
  void aFullExecutorFailsTheCallRatherThanHangIt() {
    var gateway =
        both()
            .threads(GatewayThreads.DEFAULT)
            .executor(
                task -> {
                  throw new RejectedExecutionException("too many requests queued");
                })
            .build();
    assertThatThrownBy(gateway.callAsync("hi")::join)
        .hasCauseInstanceOf(RejectedExecutionException.class);
  }

  private static void assertCancelled(FaultException failure) {
    assertThat(Thread.interrupted()).as("the interrupt flag").isTrue();
    assertThat(failure.code()).isEqualTo(USER_CANCELLED);
  }
}
