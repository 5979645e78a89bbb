package dev.faultline.internal.traffic;

import dev.faultline.FaultException;
import org.jspecify.annotations.Nullable;

/**
 * One reason for which a lane may hold requests back: a state machine that is told the time and
 * each outcome. {@link TrafficControl} calls it under one lock, and while it is idle tells it of
 * failures only.
 */
interface LaneGuard {
  /**
   * Returns why this request may not go now, or null.
   *
   * @param choosy whether the call has somewhere else to go, and so should avoid a doubtful lane
   */
  @Nullable LaneClosure closure(long now, @Nullable Object request, boolean choosy);

  default void sent(Permit permit) {}

  default @Nullable LaneChange answered(Permit permit, long now) {
    return null;
  }

  default @Nullable LaneChange failed(Permit permit, FaultException fault, long now) {
    return null;
  }

  /** The attempt says nothing of the provider. */
  default void abandoned(Permit permit) {}

  LaneCondition condition(long now);

  default boolean isIdle(long now) {
    return condition(now) == LaneCondition.HEALTHY;
  }

  void reset();
}
