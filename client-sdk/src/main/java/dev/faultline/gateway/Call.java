package dev.faultline.gateway;

import dev.faultline.ErrorCode;
import dev.faultline.FaultException;
import dev.faultline.Scope;
import dev.faultline.WorkflowException;
import dev.faultline.internal.traffic.Lane;
import dev.faultline.internal.traffic.LaneChange;
import dev.faultline.internal.traffic.Nanos;
import dev.faultline.internal.traffic.Permit;
import dev.faultline.repair.Repair;
import dev.faultline.v1.Decision;
import dev.faultline.v1.Step;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One call's progress, with no thread of its own: {@link BlockingRun} or {@link AsyncRun} asks it
 * for each attempt and tells it the outcome. Its steps never overlap.
 */
final class Call<Q, R> {
  final GatewayParts<Q, R> parts;
  final CallLimits limits;
  private final Q request;
  private final @Nullable Consumer<? super R> sink;
  private final long start;
  private long readySince;
  private int attempts;
  private boolean outputDelivered;

  // Neither exists for a call that goes at once and succeeds, which is what keeps that one cheap.
  private volatile @Nullable Recovery<Q, R> recovery;
  private @Nullable Map<Lane, MendedRequest<Q>> mended;

  Call(GatewayParts<Q, R> parts, CallLimits limits, Q request, @Nullable Consumer<? super R> sink) {
    this.parts = parts;
    this.limits = limits;
    this.request = request;
    this.sink = sink;
    start = parts.ticker().now();
    readySince = start;
  }

  /**
   * Returns the next attempt, or null where the call must first wait for {@link #turn()}.
   *
   * @throws FaultException if no target that is left will take it in time
   */
  @Nullable Attempt<Q, R> next() {
    Permit permit =
        recovery == null
            ? parts.control().rooms().get(0).walkIn(parts.ticker().now(), request)
            : null;
    if (permit == null) {
      permit = recovery().itinerary.next(recovery().lastStart());
    }
    if (permit == null) {
      return null;
    }
    try {
      return attempt(permit);
    } catch (RuntimeException | Error e) {
      parts.control().abandoned(permit);
      throw e;
    }
  }

  private Attempt<Q, R> attempt(Permit permit) {
    if (permit.sentAt() >= deadline()) {
      throw recovery().trail.mostUseful();
    }
    TargetRoute<Q, R> route = parts.routes().get(permit.lane().index());
    MendedRequest<Q> version = mended(route);
    attempts++;
    return new Attempt<>(
        route,
        permit,
        version == null ? request : version.current(),
        sink == null ? null : new Delivery<>(sink, parts.isOutput()),
        timeout(permit),
        permit.sentAt() - readySince);
  }

  private long timeout(Permit permit) {
    if (!limits.hasDeadline() || parts.routes().size() == 1) {
      return limits.attemptTimeout();
    }
    Itinerary itinerary = recovery().itinerary;
    long share = CallLimits.share(deadline() - permit.sentAt());
    return share > 0
            && (itinerary.hasBackup() || itinerary.isUsable(itinerary.others(permit.lane())))
        ? Math.min(share, limits.attemptTimeout())
        : limits.attemptTimeout();
  }

  CompletableFuture<Boolean> turn() {
    return recovery().itinerary.turn();
  }

  long deadline() {
    return start + limits.deadline();
  }

  void succeeded(Attempt<Q, R> attempt) {
    long now = parts.ticker().now();
    List<LaneChange> changes = parts.control().answered(attempt.permit(), now);
    MendedRequest<Q> version = mended(attempt.route());
    if (version != null) {
      version.answered(now);
    }
    if (!parts.listeners().all().isEmpty()) {
      publish(attempt, new GatewayEvent.Succeeded(attempt.route().name(), attempts), changes, now);
    }
  }

  /** Returns if the call goes on, and otherwise throws what ends it. */
  void failed(Attempt<Q, R> attempt, Throwable thrown) {
    long now = parts.ticker().now();
    FaultException failure = diagnose(attempt, thrown);
    Recovery.Ruling outcome = recovery().from(attempt, failure, mended(attempt.route()));
    String name = attempt.route().name();
    publish(
        attempt,
        new GatewayEvent.Failed(name, attempts, failure, outcome.decision()),
        outcome.changes(),
        now);
    if (outcome.repaired()) {
      parts.listeners().publish(new GatewayEvent.Repaired(name, failure, false));
    }
    if (outcome.decision().getStep() == Step.STEP_GIVE_UP) {
      throw recovery().ending(attempt, failure);
    }
    readySince = now;
  }

  /** With {@code unsent}, the attempt never got a thread, which says nothing of the target. */
  void timedOut(Attempt<Q, R> attempt, boolean unsent) {
    String within = " within " + attempt.timeout() / Nanos.MILLI + " ms";
    failed(
        attempt,
        unsent
            ? attempt
                .timedOut("not sent, as no thread was free" + within)
                .scope(Scope.REQUEST)
                .build()
            : attempt.timedOut("no answer" + within).build());
  }

  /** The caller's own haste says nothing of the target. */
  FaultException deadlinePassed(Attempt<Q, R> attempt) {
    abandon(attempt);
    FaultException failure =
        attempt
            .timedOut("the call's deadline of " + limits.deadline() / Nanos.MILLI + " ms passed")
            .build();
    recovery().trail.failed(attempt.permit().lane(), failure);
    Decision decision = RetryJudge.decision(Step.STEP_GIVE_UP, "the deadline has passed");
    publish(
        attempt,
        new GatewayEvent.Failed(attempt.route().name(), attempts, failure, decision),
        List.of(),
        parts.ticker().now());
    return recovery().trail.endWith(failure, outputDelivered);
  }

  /** Ends an attempt with no verdict on its target. */
  void abandon(Attempt<Q, R> attempt) {
    attempt.close();
    outputDelivered = attempt.hasOutput();
    parts.control().abandoned(attempt.permit());
  }

  /** Ends a wait. */
  void abort() {
    recovery().itinerary.abort();
  }

  /** Any thread may ask. */
  FaultException interrupted(@Nullable Throwable cause) {
    return endWith(ErrorCode.USER_CANCELLED, "the call was interrupted", cause);
  }

  /** A bug keeps its own class and stack trace, so that it is seen as one. */
  private FaultException diagnose(Attempt<Q, R> attempt, Throwable thrown) {
    attempt.close();
    Throwable bug = attempt.delivery() == null ? null : attempt.delivery().sinkFailure();
    if (bug == null) {
      bug = Diagnosis.unwrap(thrown);
      try {
        Optional<FaultException> fault = parts.diagnosis().of(bug, attempt.route().deployment());
        if (fault.isPresent()) {
          return fault.get();
        }
      } catch (RuntimeException | Error e) {
        bug = e;
      }
    }
    abandon(attempt);
    if (bug instanceof Error error) {
      throw error;
    }
    throw bug instanceof RuntimeException unchecked
        ? unchecked
        : endWith(ErrorCode.OTHER, bug.toString(), bug);
  }

  private FaultException endWith(ErrorCode code, String message, @Nullable Throwable cause) {
    Recovery<Q, R> known = recovery;
    return (known == null ? new FaultTrail() : known.trail)
        .endWith(
            WorkflowException.builder(code).message(message).cause(cause).build(), outputDelivered);
  }

  private void publish(
      Attempt<Q, R> attempt, GatewayEvent end, List<LaneChange> changes, long now) {
    parts.listeners().publish(end);
    parts
        .listeners()
        .publish(
            new GatewayEvent.Timed(
                end,
                Duration.ofNanos(now - attempt.permit().sentAt()),
                Duration.ofNanos(attempt.waited())));
    parts.listeners().publish(end.target(), changes);
  }

  private Recovery<Q, R> recovery() {
    Recovery<Q, R> known = recovery;
    if (known == null) {
      known = new Recovery<>(parts, limits, request, start);
      recovery = known;
    }
    return known;
  }

  private @Nullable MendedRequest<Q> mended(TargetRoute<Q, R> route) {
    Repair<Q> repair = parts.repair();
    if (repair == null) {
      return null;
    }
    mended = mended == null ? new HashMap<>() : mended;
    return mended.computeIfAbsent(
        route.lane(),
        lane ->
            new MendedRequest<>(request, repair, route, parts.listeners(), parts.ticker().now()));
  }
}
