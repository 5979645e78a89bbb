package dev.faultline.gateway;

import dev.faultline.ErrorCode;
import dev.faultline.ErrorKind;
import dev.faultline.FaultException;
import dev.faultline.RemedyKind;
import dev.faultline.Scope;
import dev.faultline.internal.traffic.Lane;
import dev.faultline.internal.traffic.LaneChange;
import dev.faultline.internal.traffic.LaneClosure;
import dev.faultline.internal.traffic.LaneView;
import dev.faultline.internal.traffic.Nanos;
import dev.faultline.internal.traffic.Permit;
import dev.faultline.internal.traffic.Renewal;
import dev.faultline.internal.traffic.Symptom;
import dev.faultline.v1.Decision;
import dev.faultline.v1.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one call does about each of its faults: refresh, repair, retry, fall back or give up. */
final class Recovery<Q, R> {
  private static final Decision NO_REPLAY =
      RetryJudge.decision(Step.STEP_GIVE_UP, "part of the stream has been delivered");
  private static final Decision REFRESHED =
      RetryJudge.decision(Step.STEP_RETRY, "the credential is being refreshed");
  private static final Decision REPAIRED =
      RetryJudge.decision(Step.STEP_RETRY, "the request has been repaired");

  private static final Set<ErrorCode> HANGS =
      Set.of(ErrorCode.PROVIDER_TIMEOUT, ErrorCode.PROVIDER_GATEWAY_TIMEOUT_504);

  /** The next step, and what the fault did to its lane. */
  record Ruling(Decision decision, List<LaneChange> changes, boolean repaired) {}

  final FaultTrail trail = new FaultTrail();
  final Itinerary itinerary;

  private final GatewayParts<Q, R> parts;
  private final CallLimits limits;
  private final RetryJudge judge;
  private final Set<Lane> refreshed = new HashSet<>();
  private final long start;
  private long lastStart;

  Recovery(GatewayParts<Q, R> parts, CallLimits limits, Q request, long start) {
    this.parts = parts;
    this.limits = limits;
    this.start = start;
    lastStart = start + limits.maxElapsed();
    judge = new RetryJudge(limits.policy());
    itinerary = new Itinerary(parts, trail, request, start);
  }

  /** The time after which no attempt begins. */
  long lastStart() {
    return lastStart;
  }

  /** Hands the attempt's permit back, whatever happens, and sets the call's course. */
  Ruling from(Attempt<Q, R> attempt, FaultException failure, @Nullable MendedRequest<Q> mended) {
    Permit permit = attempt.permit();
    Lane lane = permit.lane();
    long now = parts.ticker().now();
    trail.failed(lane, failure);
    if (!attempt.hasOutput() && now < lastStart) {
      boolean blameless = true;
      try {
        if (refreshes(attempt, failure)) {
          return new Ruling(REFRESHED, List.of(), false);
        }
        if (mended != null && mended.mend(failure)) {
          itinerary.prefer(List.of(lane));
          return new Ruling(REPAIRED, List.of(), true);
        }
        blameless = false;
      } finally {
        if (blameless) {
          parts.control().abandoned(permit);
        }
      }
    }
    List<LaneChange> changes = parts.control().failed(permit, failure, judge.hasFailedOn(lane));
    return new Ruling(
        attempt.hasOutput() ? NO_REPLAY : steer(permit, failure, now), changes, false);
  }

  /** The exception for a call that has given up on this fault. */
  FaultException ending(Attempt<Q, R> attempt, FaultException last) {
    return attempt.hasOutput() || judge.isHopeless(last)
        ? trail.endWith(last, attempt.hasOutput())
        : trail.mostUseful();
  }

  private boolean refreshes(Attempt<Q, R> attempt, FaultException failure) {
    Deployment.CredentialRefresh hook = attempt.route().deployment().refresh;
    boolean refused =
        failure.code() == ErrorCode.PROVIDER_AUTH
            || failure.remedy().filter(r -> r.kind() == RemedyKind.REFRESH_CREDENTIAL).isPresent();
    if (hook == null || !refused || !refreshed.add(attempt.permit().lane())) {
      return false;
    }
    Renewal.NextMove advice = parts.control().credentialRefused(attempt.permit(), failure);
    if (advice == Renewal.NextMove.REFRESH) {
      parts.refresh(attempt.route(), hook);
    }
    return advice != Renewal.NextMove.ACCEPT;
  }

  private Decision steer(Permit permit, FaultException failure, long now) {
    Lane lane = permit.lane();
    // A pool's members are alike, but for their balances.
    boolean sameForAll =
        !failure.isRetryable()
            && failure.scope() == Scope.REQUEST
            && failure.kind() != ErrorKind.QUOTA;
    List<Lane> others = sameForAll ? List.of() : itinerary.others(lane);
    List<Lane> untried = others.stream().filter(other -> !judge.hasFailedOn(other)).toList();
    boolean backup = itinerary.isUsable(others) || itinerary.hasBackup();
    boolean sibling = itinerary.isUsable(untried);
    long left = lastStart - permit.sentAt();
    if (backup && HANGS.contains(failure.code())) {
      // Only a deadline may cut an attempt, so a hang can outlast maxElapsed. It must not cost the
      // backup its share.
      long extended = Math.min(start + limits.deadline(), now + left - CallLimits.share(left));
      lastStart = Math.max(lastStart, extended);
    }
    LaneView view = parts.control().view(lane);
    Decision decision =
        judge.decide(
            lane,
            failure,
            new RetryJudge.Standing(
                view,
                sibling,
                backup,
                !others.isEmpty() || !itinerary.isLastPool(),
                parts.control().waiting() > 0,
                parts.control().isFull(),
                now,
                now - permit.sentAt(),
                now - start,
                lastStart - start));
    if (decision.getStep() == Step.STEP_RETRY) {
      retry(failure, view, RetryJudge.delayOf(decision), sibling ? untried : List.of(), now);
    } else if (decision.getStep() == Step.STEP_FALL_BACK && sameForAll) {
      itinerary.leavePool();
    } else if (decision.getStep() == Step.STEP_FALL_BACK) {
      itinerary.leave(lane);
    }
    return decision;
  }

  private void retry(
      FaultException failure, LaneView lane, long delay, List<Lane> untried, long now) {
    LaneClosure closure = lane.closure();
    if (Symptom.of(failure) != Symptom.THROTTLE) {
      itinerary.retryAfter(delay, now);
    } else if (closure != null && closure.until() >= now + Math.max(0, Symptom.hold(failure))) {
      // The lane holds everyone for a short stated wait, and this call is still first in line.
      itinerary.retryInPlace(delay < Symptom.hold(failure) + Nanos.MILLI ? 0 : delay);
      return;
    } else {
      itinerary.retryInPlace(delay);
    }
    if (!untried.isEmpty()) {
      itinerary.prefer(untried);
    }
  }
}
