package dev.faultline.internal.traffic;

/** A lane's state, from best to worst. */
public enum LaneCondition {
  HEALTHY,
  PACED,
  SUSPECT,
  REFRESHING,
  DOWN,
  PARKED
}
