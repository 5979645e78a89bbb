package dev.faultline.internal.traffic;

import dev.faultline.FaultException;
import dev.faultline.Scope;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parking that a user asks for: at the first spent quota, for a set time, with no probes. */
final class FixedParking implements LaneGuard {
  private final Predicate<FaultException> concerns;
  private final long parkFor;
  private @Nullable LaneClosure parked;

  FixedParking(Predicate<FaultException> concerns, long parkFor) {
    this.concerns = concerns;
    this.parkFor = parkFor;
  }

  @Override
  public @Nullable LaneClosure closure(long now, @Nullable Object request, boolean choosy) {
    return parked != null && now < parked.until() ? parked : null;
  }

  @Override
  public @Nullable LaneChange failed(Permit permit, FaultException fault, long now) {
    if (fault.scope() == Scope.REQUEST || !concerns.test(fault)) {
      return null;
    }
    long time = fault.retryAfter().map(Nanos::of).orElse(parkFor);
    parked = new LaneClosure(LaneClosure.Patience.SHUT, now + time, fault, "parked");
    return time == 0 ? null : new LaneChange(LaneCondition.PARKED, time);
  }

  @Override
  public LaneCondition condition(long now) {
    return closure(now, null, false) == null ? LaneCondition.HEALTHY : LaneCondition.PARKED;
  }

  @Override
  public void reset() {
    parked = null;
  }
}
