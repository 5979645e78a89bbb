package dev.faultline.gateway;

import dev.faultline.internal.traffic.Nanos;
import dev.faultline.internal.traffic.Ticker;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** Drives a {@link Call} with no thread held while it waits, in the contexts of its caller. */
@SuppressWarnings("FutureReturnValueIgnored") // Callbacks here complete or cancel another future.
final class AsyncRun<Q, R> {
  /** What ended an attempt, whichever came first. */
  private enum AttemptEnd {
    ADAPTER,
    TIMEOUT,
    DEADLINE,
    CALLER
  }

  private static final long CALLBACK_GRACE = 50 * Nanos.MILLI;

  private final CompletableFuture<R> result = new CompletableFuture<>();
  private final Call<Q, R> call;
  private final Ticker ticker;
  private final Executor steps;
  private final Executor attempts;
  private final Executor callbacks;

  /** Ends the present wait or attempt, once the caller has lost interest. */
  private volatile Runnable stop = () -> {};

  private AsyncRun(Call<Q, R> call, GatewayThreads threads) {
    this.call = call;
    Function<Runnable, Runnable> context = call.parts.captureContext();
    ticker = threads.ticker();
    steps = within(context, threads.steps());
    attempts = task -> threads.attempts().execute(context.apply(task));
    callbacks = within(context, threads.callbacks());
  }

  private Executor within(Function<Runnable, Runnable> context, Executor executor) {
    return task ->
        executor.execute(
            () -> {
              try {
                context.apply(task).run();
              } catch (Throwable thrown) {
                // The context's own failure, so the call can only end outside it.
                result.completeExceptionally(thrown);
              }
            });
  }

  static <Q, R> CompletableFuture<R> start(Call<Q, R> call, GatewayThreads threads) {
    AsyncRun<Q, R> run = new AsyncRun<>(call, threads);
    run.result.whenComplete((reply, thrown) -> run.stop.run());
    run.later(run::advance);
    return run.result;
  }

  private void advance() {
    if (result.isDone()) {
      call.abort();
      return;
    }
    Attempt<Q, R> attempt = call.next();
    if (attempt != null) {
      send(attempt);
      return;
    }
    CompletableFuture<Boolean> turn = call.turn();
    stopWith(() -> turn.complete(false));
    turn.thenRun(() -> later(this::advance));
  }

  private void send(Attempt<Q, R> attempt) {
    CompletableFuture<AttemptEnd> end = new CompletableFuture<>();
    end.thenRun(attempt::close);
    stopWith(() -> end.complete(AttemptEnd.CALLER));
    if (end.isDone()) {
      call.abandon(attempt);
      return;
    }
    Runnable expire =
        () -> {
          if (attempt.expire()) {
            end.complete(AttemptEnd.TIMEOUT);
          }
        };
    // Under a deadline, a later cut would come out of the backup's time.
    AttemptTimer timer =
        new AttemptTimer(ticker, attempt.timeout(), !call.limits.hasDeadline(), expire);
    end.thenRun(timer::stop);
    if (call.limits.hasDeadline()) {
      end.thenRun(
          ticker.schedule(call.deadline() - ticker.now(), () -> end.complete(AttemptEnd.DEADLINE)));
    }
    CompletableFuture<R> reply = attempt.sendAsync(timer.watching(attempts));
    timer.handedOver();
    reply.whenComplete((value, thrown) -> end.complete(AttemptEnd.ADAPTER));
    end.thenAccept(
        how -> {
          if (how != AttemptEnd.ADAPTER) {
            reply.cancel(true);
          }
          later(() -> judge(attempt, how, reply, timer.isUnsent()));
        });
  }

  private void judge(
      Attempt<Q, R> attempt, AttemptEnd how, CompletableFuture<R> reply, boolean unsent) {
    switch (how) {
      case CALLER -> call.abandon(attempt);
      case DEADLINE -> throw call.deadlinePassed(attempt);
      case TIMEOUT -> call.timedOut(attempt, unsent);
      case ADAPTER -> {
        Throwable thrown = reply.handle((value, failure) -> failure).join();
        if (thrown == null) {
          call.succeeded(attempt);
          finish(() -> result.complete(reply.join()));
          return;
        }
        if (Diagnosis.isInterrupt(thrown)) {
          call.abandon(attempt);
          throw call.interrupted(thrown);
        }
        call.failed(attempt, thrown);
      }
    }
    advance();
  }

  private void stopWith(Runnable action) {
    stop = action;
    if (result.isDone()) {
      action.run();
    }
  }

  /** Whatever a step throws ends the call, inside the caller's contexts. */
  private void later(Runnable step) {
    steps.execute(
        () -> {
          try {
            step.run();
          } catch (Throwable thrown) {
            finish(() -> result.completeExceptionally(thrown));
          }
        });
  }

  /** A deadline holds even where no thread for callbacks is free. */
  private void finish(Runnable complete) {
    callbacks.execute(complete);
    if (call.limits.hasDeadline() && !result.isDone()) {
      long wait = Math.max(0, call.deadline() - ticker.now()) + CALLBACK_GRACE;
      Runnable cancel = ticker.schedule(wait, () -> steps.execute(complete));
      result.whenComplete((reply, thrown) -> cancel.run());
    }
  }
}
