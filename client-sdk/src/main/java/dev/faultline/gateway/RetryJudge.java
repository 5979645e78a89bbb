package dev.faultline.gateway;

import dev.faultline.FaultException;
import dev.faultline.internal.time.ProtoTime;
import dev.faultline.internal.traffic.Lane;
import dev.faultline.internal.traffic.LaneClosure;
import dev.faultline.internal.traffic.LaneCondition;
import dev.faultline.internal.traffic.LaneView;
import dev.faultline.internal.traffic.Nanos;
import dev.faultline.internal.traffic.Symptom;
import dev.faultline.policy.RetryPolicy;
import dev.faultline.v1.Decision;
import dev.faultline.v1.Fault;
import dev.faultline.v1.RetryContext;
import dev.faultline.v1.Step;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks the policy about one call's faults, and adds what the policy cannot know: how the target is
 * doing for other calls.
 */
final class RetryJudge {
  /** While a target serves others, a throttle is a lost turn and no failure, up to so many. */
  private static final int MOST_LOST_TURNS = 12;

  /** After these, a request that never fits steps out of the queue for longer each time. */
  private static final int THROTTLES_IN_PLACE = 3;

  private static final long STEP_OUT = 50 * Nanos.MILLI;
  private static final long LONGEST_STEP_OUT = 8 * Nanos.SECOND;

  /** An error while others are answered, or as the probe for all who wait, is bad luck. */
  private static final int MOST_WHILE_UNLUCKY = 5;

  /** Probes say when a target is back, and a call that sleeps on would miss it. */
  private static final long LONGEST_WHILE_DOWN = 2 * Nanos.SECOND;

  /**
   * Where a call stands after a fault.
   *
   * @param lane how the lane that gave the fault is doing
   * @param sibling whether another member of the pool could answer now
   * @param backup whether that or a later target could
   * @param anyLeft whether there is any other to ask, however it is doing
   * @param full whether no more calls may wait
   */
  record Standing(
      LaneView lane,
      boolean sibling,
      boolean backup,
      boolean anyLeft,
      boolean othersWait,
      boolean full,
      long now,
      long latency,
      long elapsed,
      long maxElapsed) {}

  private static final class Tally {
    int throttles;
    int lostTurns;
    int others;
    long stated;
    long lastAt = Nanos.FOREVER;
  }

  private final RetryPolicy policy;
  private final Map<Lane, Tally> tallies = new HashMap<>();

  RetryJudge(RetryPolicy policy) {
    this.policy = policy;
  }

  boolean hasFailedOn(Lane lane) {
    return tallies.containsKey(lane);
  }

  Decision decide(Lane lane, FaultException failure, Standing at) {
    Tally tally = tallies.computeIfAbsent(lane, key -> new Tally());
    Symptom symptom = Symptom.of(failure);
    RetryContext.Builder context =
        policy
            .context(0, Duration.ofNanos(at.elapsed))
            .setMaxElapsed(ProtoTime.toProto(Duration.ofNanos(at.maxElapsed)))
            .setFallbackAvailable(at.backup);
    Fault fault = failure.fault();
    boolean othersAnswered = at.lane.answeredAt() > tally.lastAt;
    boolean adaptive = !context.hasMaxAttempts();
    if (adaptive && symptom == Symptom.THROTTLE && isLostTurn(tally, failure, at)) {
      // While nobody gets through, as in a spent window, no turn has been lost.
      tally.lostTurns += tally.throttles++ == 0 || othersAnswered ? 1 : 0;
      context.setAttempts(tally.lostTurns).setMaxAttempts(MOST_LOST_TURNS);
      fault = withWait(fault, Math.max(Nanos.statedBy(failure), stepOut(tally.throttles)));
    } else {
      context.setAttempts(++tally.others);
      boolean probed = at.lane.condition() == LaneCondition.DOWN && at.othersWait;
      if (adaptive && symptom == Symptom.OUTAGE && !at.backup && (othersAnswered || probed)) {
        context.setMaxAttempts(MOST_WHILE_UNLUCKY);
      }
    }
    tally.lastAt = at.now;
    Decision decision = RetryPolicy.decide(fault, context.build());
    String objection =
        decision.getStep() == Step.STEP_RETRY ? objection(decision, symptom, at) : null;
    if (objection != null) {
      return decision(at.anyLeft ? Step.STEP_FALL_BACK : Step.STEP_GIVE_UP, objection);
    }
    if (decision.getStep() == Step.STEP_GIVE_UP && at.anyLeft) {
      // A target that is down now may still be worth a wait.
      return RetryPolicy.decide(fault, context.setFallbackAvailable(true).build());
    }
    return decision.getStep() == Step.STEP_RETRY
        ? shortened(decision, failure, fault, at)
        : decision;
  }

  /** Whether the fault would follow the request to any target. */
  boolean isHopeless(FaultException failure) {
    RetryContext.Builder context = policy.context(1, Duration.ZERO).clearMaxElapsed();
    return RetryPolicy.decide(failure.fault(), context.setFallbackAvailable(true).build()).getStep()
        == Step.STEP_GIVE_UP;
  }

  static Decision decision(Step step, String reason) {
    return Decision.newBuilder().setStep(step).setReason(reason).build();
  }

  private boolean isLostTurn(Tally tally, FaultException failure, Standing at) {
    tally.stated = Math.min(Nanos.FOREVER, tally.stated + Math.max(0, Nanos.statedBy(failure)));
    if (tally.throttles >= THROTTLES_IN_PLACE - 1 && tally.stated > Nanos.of(policy.maxWait())) {
      // It has waited as it was told, long and in vain.
      tally.others = Math.max(tally.others, tally.throttles);
      return false;
    }
    return at.lane.serves();
  }

  private static long stepOut(int throttles) {
    return throttles < THROTTLES_IN_PLACE
        ? 0
        : Math.min(LONGEST_STEP_OUT, STEP_OUT << Math.min(16, throttles - THROTTLES_IN_PLACE));
  }

  private static @Nullable String objection(Decision retry, Symptom symptom, Standing at) {
    LaneClosure closure = at.lane.closure();
    boolean down = at.lane.condition() == LaneCondition.DOWN;
    if ((closure != null && closure.kind() == LaneClosure.Patience.SHUT) || (down && at.backup)) {
      return "the target is out of use";
    }
    if (at.full) {
      return "too many calls are waiting";
    }
    if (symptom != Symptom.THROTTLE && !down && !at.lane.allowsRetry()) {
      return "the target's retry budget is spent";
    }
    long end = at.elapsed + delayOf(retry) + at.latency;
    return at.backup && !at.sibling && end > CallLimits.share(at.maxElapsed)
        ? "a retry would leave no time for the backup"
        : null;
  }

  private static Decision shortened(
      Decision retry, FaultException failure, Fault asked, Standing at) {
    if (at.sibling) {
      return decision(Step.STEP_RETRY, "another member of the pool is free");
    }
    if (failure.retryAfter().isPresent() && asked.equals(failure.fault())) {
      return retry;
    }
    Decision.Builder own = retry.toBuilder();
    if (at.lane.condition() == LaneCondition.DOWN && delayOf(retry) > LONGEST_WHILE_DOWN) {
      own.setDelay(ProtoTime.toProto(Duration.ofNanos(LONGEST_WHILE_DOWN)));
    }
    return (asked.hasRetryAfter() ? own.setReason("waiting for a turn") : own).build();
  }

  static long delayOf(Decision decision) {
    return Nanos.of(ProtoTime.toJava(decision.getDelay()));
  }

  private static Fault withWait(Fault fault, long wait) {
    return fault.toBuilder().setRetryAfter(ProtoTime.toProto(Duration.ofNanos(wait))).build();
  }
}
