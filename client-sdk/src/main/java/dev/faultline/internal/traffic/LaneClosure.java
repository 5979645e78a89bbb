package dev.faultline.internal.traffic;

import dev.faultline.FaultException;
import dev.faultline.internal.time.ProtoTime;
import java.time.Duration;

/**
 * Why a lane takes no request now.
 *
 * @param since when an outage was recognised
 * @param until when to ask again
 * @param backAt when a request may be expected to succeed, which a probe can come before
 * @param state completes "the target is"
 */
public record LaneClosure(
    Patience kind, long since, long until, long backAt, FaultException fault, String state) {
  /** How long a call will wait, from longest to shortest. */
  public enum Patience {
    /** As long as it may, or for {@code maxWait} if it has a backup. */
    TURN,
    /** As long as it may, and not at all if it has a backup. */
    STALLED,
    /** For {@code maxWait}, and not at all if it has a backup. */
    OUTAGE,
    /** Not at all. */
    SHUT
  }

  LaneClosure(Patience kind, long until, FaultException fault, String state) {
    this(kind, 0, until, until, fault, state);
  }

  /** The fault behind the closure, as it stands for a request that was never sent. */
  public FaultException toException(long now) {
    return FaultException.from(
        fault.fault().toBuilder()
            .setMessage("not sent, as the target is " + state + " after: " + fault.getMessage())
            .setRetryAfter(ProtoTime.toProto(remaining(now)))
            .clearRequestId()
            .clearAttempts()
            .build());
  }

  public Duration remaining(long now) {
    return Duration.ofNanos(Math.max(0, backAt - now));
  }

  /** Both apply: the sterner kind, until the later time. */
  LaneClosure and(LaneClosure other) {
    int order = kind.compareTo(other.kind);
    LaneClosure sterner = order > 0 || (order == 0 && backAt >= other.backAt) ? this : other;
    return new LaneClosure(
        sterner.kind,
        sterner.since,
        Math.max(until, other.until),
        Math.max(backAt, other.backAt),
        sterner.fault,
        sterner.state);
  }

  LaneClosure delayedTo(long time, String newState) {
    return new LaneClosure(kind, since, until, Math.max(backAt, time), fault, newState);
  }
}
