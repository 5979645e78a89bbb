package dev.faultline.gateway;

import dev.faultline.internal.traffic.LaneClosure;
import dev.faultline.internal.traffic.LaneView;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a gateway believes of one target, or of one member of a pool.
 *
 * @param target its name
 * @param pace the requests a second that it is held to; empty where it is not paced
 * @param nextProbe how long until a request tests it; empty unless it is down or parked
 * @param inFlight its attempts that have not ended
 * @param waiting the calls in the queue for it, or for its pool
 */
public record TargetStatus(
    String target,
    State state,
    OptionalDouble pace,
    Optional<Duration> nextProbe,
    long inFlight,
    int waiting) {

  /** Where several apply, the last. Later releases may add values. */
  public enum State {
    /** Calls go at once. */
    HEALTHY,
    /** It has throttled, and calls take turns. */
    PACED,
    /** It gave a fault that would last, and the next calls test that. */
    SUSPECT,
    /** Calls wait for a new credential. */
    REFRESHING,
    /** It has an outage. */
    DOWN,
    /** It is set aside for its key, quota or model, or for a long wait that it stated. */
    PARKED
  }

  static TargetStatus of(String target, LaneView view, int waiting, long now) {
    State state = State.valueOf(view.condition().name());
    LaneClosure closure = view.closure();
    Duration probe = Duration.ofNanos(closure == null ? 0 : Math.max(0, closure.until() - now));
    return new TargetStatus(
        target,
        state,
        view.pace(),
        state == State.DOWN || state == State.PARKED ? Optional.of(probe) : Optional.empty(),
        view.inFlight(),
        waiting);
  }
}
