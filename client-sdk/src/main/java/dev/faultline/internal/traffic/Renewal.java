package dev.faultline.internal.traffic;

import dev.faultline.FaultException;
import org.jspecify.annotations.Nullable;

/**
 * Has a refused credential refreshed once, however many calls it failed, and holds them meanwhile.
 */
public final class Renewal implements LaneGuard {
  /** What a call whose credential was refused should do. */
  public enum NextMove {
    /** Start the refresh, and queue again. */
    REFRESH,
    /** Queue again: it has been refreshed since, or is being. */
    RESEND,
    /** Take the fault as it is: a fresh credential was refused too. */
    ACCEPT
  }

  /** A hook that hangs holds calls for no longer. */
  private static final long LONGEST = 30 * Nanos.SECOND;

  private static final long REST = 5 * Nanos.SECOND;

  private @Nullable LaneClosure underWay;
  private long renewedAt = -Nanos.FOREVER;
  private boolean unproven;

  Renewal() {}

  NextMove refused(Permit permit, FaultException fault, long now) {
    if (closure(now, null, false) != null || permit.sentAt() < renewedAt) {
      return NextMove.RESEND;
    }
    if (unproven && now - renewedAt < REST) {
      return NextMove.ACCEPT;
    }
    underWay =
        new LaneClosure(LaneClosure.Patience.TURN, 0, now + LONGEST, now, fault, "being refreshed");
    return NextMove.REFRESH;
  }

  void done(long now) {
    underWay = null;
    renewedAt = now;
    unproven = true;
  }

  @Override
  public @Nullable LaneClosure closure(long now, @Nullable Object request, boolean choosy) {
    return underWay != null && now < underWay.until() ? underWay : null;
  }

  @Override
  public @Nullable LaneChange answered(Permit permit, long now) {
    unproven &= permit.sentAt() < renewedAt;
    return null;
  }

  @Override
  public LaneCondition condition(long now) {
    return closure(now, null, false) == null ? LaneCondition.HEALTHY : LaneCondition.REFRESHING;
  }

  @Override
  public boolean isIdle(long now) {
    return !unproven && closure(now, null, false) == null;
  }

  @Override
  public void reset() {
    unproven = false;
  }
}
