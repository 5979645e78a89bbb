package dev.faultline.internal.traffic;

import dev.faultline.FaultException;
import org.jspecify.annotations.Nullable;

/**
 * Finds an outage by the share of failures among attempts that began one after another. Errors come
 * back sooner than answers, so in order of arrival a little flakiness would look like an outage.
 */
final class OutageWatch implements LaneGuard {
  private static final int WINDOW = 10;
  private static final int FAILURES_IN_WINDOW = 8;

  /** Fewer are enough where none got through, and the first is a second old. */
  private static final int SLOW_WINDOW = 5;

  private static final long MEMORY = 300 * Nanos.SECOND;
  private static final long FIRST_PROBE = 200 * Nanos.MILLI;
  private static final long LAST_PROBE = 3 * Nanos.SECOND;
  private static final int SLOTS = 256;

  private final Tempo tempo;
  private final Probes probes = new Probes();
  private final long[] failedNumbers = new long[SLOTS];
  private final long[] failedAt = new long[SLOTS];
  private @Nullable FaultException down;
  private long downSince;

  /** Attempts up to this number began before the last change, and say nothing of the present. */
  private long knownUpTo;

  OutageWatch(Tempo tempo) {
    this.tempo = tempo;
  }

  @Override
  public @Nullable LaneClosure closure(long now, @Nullable Object request, boolean choosy) {
    long next = probes.nextAt();
    return down == null || now >= next
        ? null
        : new LaneClosure(LaneClosure.Patience.OUTAGE, downSince, next, next, down, "down");
  }

  @Override
  public void sent(Permit permit) {
    if (down != null) {
      probes.sent(permit);
    }
  }

  @Override
  public @Nullable LaneChange answered(Permit permit, long now) {
    if (down == null || permit.number <= knownUpTo) {
      return null;
    }
    reset();
    return LaneChange.BACK;
  }

  @Override
  public @Nullable LaneChange failed(Permit permit, FaultException fault, long now) {
    if (Symptom.of(fault) != Symptom.OUTAGE) {
      probes.abandoned(permit);
      // A provider that refuses a request is up.
      return fault.fault().hasHttpStatus() ? answered(permit, now) : null;
    }
    if (down == null) {
      if (!isOutage(permit.number, now)) {
        return null;
      }
      downSince = now;
      knownUpTo = permit.number;
    } else if (!probes.tested(permit)) {
      return null;
    }
    down = fault;
    long pause = Nanos.clamp((now - downSince) / 4, FIRST_PROBE, LAST_PROBE);
    pause = Math.max(pause, Symptom.hold(fault));
    probes.schedule(now + pause, now - permit.sentAt());
    return new LaneChange(LaneCondition.DOWN, pause);
  }

  private boolean isOutage(long number, long now) {
    if (number <= knownUpTo) {
      return false;
    }
    failedNumbers[slot(number)] = number;
    failedAt[slot(number)] = now;
    return failures(number, WINDOW, now) >= FAILURES_IN_WINDOW
        || (failures(number, SLOW_WINDOW, now) == SLOW_WINDOW
            && now - failedAt[slot(number - SLOW_WINDOW + 1)] >= Nanos.SECOND);
  }

  private int failures(long last, int window, long now) {
    int count = 0;
    for (long number = last; number > Math.max(knownUpTo, last - window); number--) {
      if (failedNumbers[slot(number)] == number && now - failedAt[slot(number)] < MEMORY) {
        count++;
      }
    }
    return count;
  }

  private static int slot(long number) {
    return (int) (number % SLOTS);
  }

  @Override
  public void abandoned(Permit permit) {
    probes.abandoned(permit);
  }

  @Override
  public LaneCondition condition(long now) {
    return down == null ? LaneCondition.HEALTHY : LaneCondition.DOWN;
  }

  @Override
  public void reset() {
    down = null;
    knownUpTo = tempo.begun();
  }
}
