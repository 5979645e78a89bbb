package dev.faultline.internal.traffic;

import dev.faultline.FaultException;
import dev.faultline.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way to one deployment: all its guards as one. Only what is marked is safe without the lock.
 */
public final class Lane {
  final Tempo tempo = new Tempo();
  final Pace pace = new Pace(tempo);
  final Renewal renewal;
  private final int index;
  private final RetryBudget budget = new RetryBudget();
  private final List<LaneGuard> guards = new ArrayList<>();

  /** Whether every guard is idle, so that a call needs no lock. Safe. */
  volatile boolean calm = true;

  /**
   * Starts a healthy lane.
   *
   * @param index its place among all the gateway's lanes
   * @param manyModels whether requests may name their own model
   */
  public Lane(int index, LaneRules rules, SharedAccount account, boolean manyModels) {
    this.index = index;
    renewal = account.renewal;
    guards.add(pace);
    guards.add(renewal);
    guards.add(rules.outage(tempo));
    guards.addAll(rules.parking(fault -> fault.scope() != Scope.ACCOUNT, manyModels));
    guards.addAll(account.parking);
  }

  /** Safe. */
  public int index() {
    return index;
  }

  @Nullable LaneClosure closure(long now, @Nullable Object request, boolean choosy) {
    LaneClosure all = null;
    for (LaneGuard guard : guards) {
      LaneClosure one = guard.closure(now, request, choosy);
      if (one != null) {
        all = all == null ? one : all.and(one);
      }
    }
    return all;
  }

  /** Safe, and enough while the lane is calm. */
  Permit permit(long now, @Nullable Object request) {
    return new Permit(this, tempo.begin(now), now, request);
  }

  Permit admit(long now, @Nullable Object request) {
    Permit permit = permit(now, request);
    guards.forEach(guard -> guard.sent(permit));
    return permit;
  }

  List<LaneChange> answered(Permit permit, long now) {
    budget.answered();
    return changes(guard -> guard.answered(permit, now));
  }

  List<LaneChange> failed(Permit permit, FaultException fault, boolean retry, long now) {
    // The pace bounds the retries of a throttle, and probes bound those of a lane that is down.
    if (retry && Symptom.of(fault) != Symptom.THROTTLE && condition(now) != LaneCondition.DOWN) {
      budget.retryFailed(tempo.inFlight());
    }
    return changes(guard -> guard.failed(permit, fault, now));
  }

  void abandoned(Permit permit) {
    guards.forEach(guard -> guard.abandoned(permit));
  }

  void reset() {
    guards.forEach(LaneGuard::reset);
    budget.reset();
  }

  void noteCalm(long now) {
    boolean idle = budget.isFull();
    for (LaneGuard guard : guards) {
      idle = idle && guard.isIdle(now);
    }
    calm = idle;
  }

  LaneView view(long now) {
    long inFlight = tempo.inFlight();
    return new LaneView(
        condition(now),
        closure(now, null, false),
        pace.rate(),
        inFlight,
        tempo.serves(now),
        tempo.answeredAt(),
        budget.allowsRetry(inFlight));
  }

  LaneCondition condition(long now) {
    return Collections.max(guards.stream().map(guard -> guard.condition(now)).toList());
  }

  private List<LaneChange> changes(Function<LaneGuard, @Nullable LaneChange> tell) {
    return guards.stream().map(tell).filter(Objects::nonNull).toList();
  }
}
