package dev.faultline.internal.traffic;

import dev.failsafe.CircuitBreaker;
import dev.faultline.ErrorKind;
import dev.faultline.FaultException;
import org.jspecify.annotations.Nullable;

/**
 * The circuit breaker that a user asks for in place of {@link OutageWatch}. Failsafe counts the
 * failures, but trials are timed here, because its own trial permit cannot be handed back and would
 * be lost for good with a cancelled call.
 */
final class CountedCircuit implements LaneGuard {
  private final CircuitBreaker<Object> breaker;
  private final long openFor;
  private @Nullable FaultException open;
  private long until;

  CountedCircuit(int failures, long openFor) {
    this.openFor = openFor;
    breaker =
        CircuitBreaker.builder().withFailureThreshold(failures).withSuccessThreshold(1).build();
  }

  @Override
  public @Nullable LaneClosure closure(long now, @Nullable Object request, boolean choosy) {
    return open == null || now >= until
        ? null
        : new LaneClosure(LaneClosure.Patience.SHUT, until, open, "behind an open circuit");
  }

  @Override
  public void sent(Permit permit) {
    if (open != null) {
      breaker.halfOpen();
      until = permit.sentAt() + openFor;
    }
  }

  @Override
  public @Nullable LaneChange answered(Permit permit, long now) {
    boolean onTrial = breaker.isHalfOpen();
    breaker.recordSuccess();
    if (!onTrial) {
      return null;
    }
    open = null;
    return LaneChange.BACK;
  }

  @Override
  public @Nullable LaneChange failed(Permit permit, FaultException fault, long now) {
    if (fault.kind() == ErrorKind.SERVER || fault.kind() == ErrorKind.NETWORK) {
      boolean wasOpen = breaker.isOpen();
      breaker.recordFailure();
      if (wasOpen || !breaker.isOpen()) {
        return null;
      }
      open = fault;
      until = now + openFor;
      return new LaneChange(LaneCondition.DOWN, openFor);
    }
    if (fault.kind() != ErrorKind.QUOTA && fault.fault().hasHttpStatus()) {
      // A provider that refuses a request is up.
      return answered(permit, now);
    }
    abandoned(permit);
    return null;
  }

  /** Any trial goes to the next caller. */
  @Override
  public void abandoned(Permit permit) {
    if (breaker.isHalfOpen()) {
      until = 0;
    }
  }

  @Override
  public LaneCondition condition(long now) {
    return open == null ? LaneCondition.HEALTHY : LaneCondition.DOWN;
  }

  @Override
  public boolean isIdle(long now) {
    return open == null && breaker.getFailureCount() == 0;
  }

  @Override
  public void reset() {
    open = null;
    // By way of another state, since closing a closed breaker would keep its count.
    breaker.halfOpen();
    breaker.close();
  }
}
