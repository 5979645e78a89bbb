package dev.faultline.internal.traffic;

import dev.faultline.FaultException;
import dev.faultline.Scope;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sets a lane aside for a fault that will last, such as a revoked key or a long stated wait. A
 * verdict can be wrong, so one is only a suspicion: the next calls test it, one at a time, and
 * probes go on for as long as it stands.
 */
final class Parking implements LaneGuard {
  private static final int STRIKES = 3;
  private static final long FIRST_PROBE = Nanos.SECOND;

  /** A provider that says when to come back is believed sooner, and asked less often. */
  private static final int STRIKES_FOR_A_WAIT = 2;

  private static final long FIRST_PROBE_OF_A_WAIT = 15 * Nanos.SECOND;
  private static final long LAST_PROBE = 30 * Nanos.SECOND;

  private final Predicate<FaultException> concerns;
  private final boolean manyModels;
  private final Probes probes = new Probes();
  private @Nullable FaultException cause;
  private int strikes;
  private long struckAt;
  private long resetAt;

  /** The hash of the one request that has met the fault, which may have brought it on itself. */
  private @Nullable Integer loneRequest;

  /** With {@code manyModels}, requests may name their own, and one bad name must not bar others. */
  Parking(Predicate<FaultException> concerns, boolean manyModels) {
    this.concerns = concerns;
    this.manyModels = manyModels;
  }

  @Override
  public @Nullable LaneClosure closure(long now, @Nullable Object request, boolean choosy) {
    FaultException fault = standing(now);
    long next = probes.nextAt();
    if (fault == null || now >= next) {
      return null;
    }
    boolean untested = loneRequest != null && request != null && loneRequest != request.hashCode();
    boolean doubtful =
        untested
            || !isConfirmed(fault)
            || (manyModels && !fault.isRetryable() && fault.scope() == Scope.MODEL);
    if ((doubtful && !choosy) || (untested && !probes.isWaiting())) {
      return null;
    }
    LaneClosure.Patience kind =
        fault.isRetryable() && !doubtful ? LaneClosure.Patience.TURN : LaneClosure.Patience.SHUT;
    return new LaneClosure(kind, 0, next, Math.max(next, resetAt), fault, "parked");
  }

  @Override
  public void sent(Permit permit) {
    if (cause != null && (!probes.isWaiting() || permit.sentAt() >= probes.nextAt())) {
      probes.sent(permit);
    }
  }

  @Override
  public @Nullable LaneChange answered(Permit permit, long now) {
    if (cause != null && (!isConfirmed(cause) || permit.sentAt() >= struckAt)) {
      reset();
    }
    return null;
  }

  @Override
  public @Nullable LaneChange failed(Permit permit, FaultException fault, long now) {
    if (!Symptom.isLasting(fault) || !concerns.test(fault)) {
      probes.abandoned(permit);
      return null;
    }
    int request = Objects.hashCode(permit.request);
    if (standing(now) == null || probes.followsSuccess(permit)) {
      // Where answers are slow, scattered faults would else add up before the first came back.
      strikes = 0;
      loneRequest = request;
    } else if (!probes.tested(permit)) {
      return null;
    } else if (loneRequest != null && loneRequest != request) {
      loneRequest = null;
    }
    cause = fault;
    strikes++;
    struckAt = now;
    long stated = Nanos.statedBy(fault);
    resetAt = stated < 0 ? 0 : now + stated;
    long pause = stated < 0 ? pause(fault) : Math.min(stated, pause(fault));
    probes.schedule(now + pause, now - permit.sentAt());
    return pause == 0 ? null : new LaneChange(LaneCondition.PARKED, pause);
  }

  private long pause(FaultException fault) {
    int beyond = strikes - needed(fault);
    long first = fault.isRetryable() ? FIRST_PROBE_OF_A_WAIT : FIRST_PROBE;
    return beyond < 0 ? 0 : Math.min(LAST_PROBE, first << Math.min(beyond, 10));
  }

  private boolean isConfirmed(FaultException fault) {
    return strikes >= needed(fault);
  }

  private static int needed(FaultException fault) {
    return fault.isRetryable() ? STRIKES_FOR_A_WAIT : STRIKES;
  }

  /** The fault, unless it was a wait that is now over. */
  private @Nullable FaultException standing(long now) {
    if (cause != null && cause.isRetryable() && now >= resetAt) {
      reset();
    }
    return cause;
  }

  @Override
  public void abandoned(Permit permit) {
    probes.abandoned(permit);
  }

  @Override
  public LaneCondition condition(long now) {
    FaultException fault = standing(now);
    if (fault == null) {
      return LaneCondition.HEALTHY;
    }
    return isConfirmed(fault) ? LaneCondition.PARKED : LaneCondition.SUSPECT;
  }

  @Override
  public void reset() {
    cause = null;
    strikes = 0;
  }
}
