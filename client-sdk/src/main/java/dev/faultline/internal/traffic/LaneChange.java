package dev.faultline.internal.traffic;

import java.time.Duration;

/** A lane has gone down, been parked or come back, for as long as is given. */
public record LaneChange(LaneCondition to, Duration duration) {
  static final LaneChange BACK = new LaneChange(LaneCondition.HEALTHY, Duration.ZERO);

  LaneChange(LaneCondition to, long duration) {
    this(to, Duration.ofNanos(duration));
  }
}
