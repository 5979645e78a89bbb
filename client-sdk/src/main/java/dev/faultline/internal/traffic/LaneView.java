package dev.faultline.internal.traffic;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A lane at one moment.
 *
 * @param closure what holds back a call that has nowhere else to go
 * @param serves whether it has answered lately, or has attempts in flight
 */
public record LaneView(
    LaneCondition condition,
    @Nullable LaneClosure closure,
    OptionalDouble pace,
    long inFlight,
    boolean serves,
    long answeredAt,
    boolean allowsRetry) {}
