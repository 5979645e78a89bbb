package dev.faultline.cli.log;

import dev.faultline.v1.Basis;
import dev.faultline.v1.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts a failure once where several layers of a program log it. A layer logs each failure only
 * once, so an entry from a layer that has already told of a failure is a real repeat.
 */
final class EchoFilter {
  private static final int MAX_RECENT = 64;
  private static final int MAX_LAYERS = 8;
  private static final int MAX_ENTRIES_APART = 200;

  /** How long an exception may take to rise, where an id or a trace links the two entries. */
  private static final Duration LINKED = Duration.ofSeconds(5);

  /** With no such link, the gap must be too short for another call to have been made in it. */
  private static final Duration UNLINKED = Duration.ofMillis(25);

  /** How surely an entry tells of an earlier one's failure, weakest first. */
  private enum Kinship {
    NONE,
    NEARNESS,
    TRACE,
    ID
  }

  private static final class Recent {
    final List<Footprint> layers = new ArrayList<>(2);
    LoggedFailure failure;

    Recent(LoggedFailure failure) {
      this.failure = failure;
    }
  }

  private final LogListener listener;
  private final Deque<Recent> recent = new ArrayDeque<>();

  EchoFilter(LogListener listener) {
    this.listener = listener;
  }

  void accept(LoggedFailure failure, Footprint footprint) {
    Recent best = null;
    Kinship strongest = Kinship.NONE;
    for (Iterator<Recent> newest = recent.descendingIterator(); newest.hasNext(); ) {
      Recent earlier = newest.next();
      Kinship link = link(earlier, failure, footprint);
      if (link.compareTo(strongest) > 0) {
        best = earlier;
        strongest = link;
      }
    }
    if (best == null) {
      best = new Recent(failure);
      recent.add(best);
    } else {
      best.failure = merged(best.failure, failure);
    }
    best.layers.add(footprint);
    if (recent.size() > MAX_RECENT) {
      hand(recent.remove());
    }
  }

  void end() {
    recent.forEach(this::hand);
    recent.clear();
  }

  private void hand(Recent each) {
    listener.failure(each.failure, each.layers.size() - 1);
  }

  private static Kinship link(Recent earlier, LoggedFailure failure, Footprint footprint) {
    Footprint last = earlier.layers.get(earlier.layers.size() - 1);
    long apart = Math.abs(footprint.position() - last.position());
    Duration gap = gap(earlier.failure.time(), failure.time());
    // What follows an announced retry is the next attempt's failure.
    if (earlier.failure.retried()
        || earlier.layers.size() == MAX_LAYERS
        || earlier.layers.stream().anyMatch(footprint::isSameLayer)
        || apart > MAX_ENTRIES_APART
        || (gap != null && gap.compareTo(LINKED) > 0)
        || !mayBeOne(earlier.failure, last, failure, footprint)
        || earlier.layers.stream().anyMatch(layer -> layer.ids().contradicts(footprint.ids()))) {
      return Kinship.NONE;
    }
    if (earlier.layers.stream().anyMatch(layer -> layer.ids().shares(footprint.ids()))) {
      return Kinship.ID;
    }
    if (footprint.wraps(last)) {
      return Kinship.TRACE;
    }
    // A clock that shows whole seconds, or none, leaves only the order of the lines.
    boolean fine = hasFraction(earlier.failure.time()) || hasFraction(failure.time());
    boolean near = (gap == null || gap.compareTo(UNLINKED) <= 0) && (fine || apart == 1);
    boolean twoLayers =
        !last.isSameSite(footprint) && !last.isAnonymous() && !footprint.isAnonymous();
    return near && twoLayers && (fine || !last.bothTraced(footprint))
        ? Kinship.NEARNESS
        : Kinship.NONE;
  }

  /** A layer may log only that the call failed, and leave the error to the next. */
  private static boolean mayBeOne(
      LoggedFailure one, Footprint ones, LoggedFailure other, Footprint others) {
    if (!one.isUnderstood() || !other.isUnderstood()) {
      return true;
    }
    Fault first = one.answer().getFault();
    Fault second = other.answer().getFault();
    boolean bothHaveIds = !first.getRequestId().isEmpty() && !second.getRequestId().isEmpty();
    boolean sameStatus = first.hasHttpStatus() && first.getHttpStatus() == second.getHttpStatus();
    // One that logs the status alone cannot tell a spent quota from a throttle.
    boolean statusOnly =
        (weight(one) == 1 && ones.isTerse()) || (weight(other) == 1 && others.isTerse());
    boolean sameError =
        (sameStatus && statusOnly)
            || ((sameStatus || first.getCode() == second.getCode())
                && ones.quotesSameError(others));
    return sameError && !(bothHaveIds && !first.getRequestId().equals(second.getRequestId()));
  }

  private static LoggedFailure merged(LoggedFailure first, LoggedFailure echo) {
    LoggedFailure fuller = weight(echo) > weight(first) ? echo : first;
    return new LoggedFailure(
        first.provider().isEmpty() ? echo.provider() : first.provider(),
        fuller.answer(),
        first.time() == null ? echo.time() : first.time(),
        echo.retried());
  }

  /** Returns 0 for a verdict that rests on nothing, 1 for the status alone, and else 2. */
  private static int weight(LoggedFailure failure) {
    Basis basis = failure.answer().getExplanation().getBasis();
    return basis == Basis.BASIS_NONE ? 0 : basis == Basis.BASIS_STATUS ? 1 : 2;
  }

  private static boolean hasFraction(@Nullable Instant time) {
    return time != null && time.toEpochMilli() % 1000 != 0;
  }

  private static @Nullable Duration gap(@Nullable Instant one, @Nullable Instant other) {
    return one == null || other == null ? null : Duration.between(one, other).abs();
  }
}
