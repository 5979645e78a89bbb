package dev.faultline.internal.traffic;

import dev.faultline.AdapterException;
import dev.faultline.ErrorCode;
import dev.faultline.FaultException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Spaces a throttled lane's requests, and holds them all for a wait that the provider states. */
final class Pace implements LaneGuard {
  /** How late a timer may be before the turns that it missed are lost. */
  private static final long SLACK = 20 * Nanos.MILLI;

  private static final long LAPSE = 60 * Nanos.SECOND;
  private static final long STALL = 2 * Nanos.SECOND;
  private static final long SHORTEST_PAUSE = 40 * Nanos.MILLI;
  private static final long LONGEST_PAUSE = 3 * Nanos.SECOND;
  private static final double NO_LIMIT = 50_000;

  private final Tempo tempo;
  private final RateSearch search = new RateSearch();
  private NoiseTrial trial = new NoiseTrial();

  /** The latest throttle, or null while the lane is not paced. */
  private @Nullable FaultException cause;

  private long nextTurn;
  private long lastSentAt;
  private long throttledAt;

  /** Attempts up to this number began before the last throttle came back, and are old news. */
  private long knownUpTo;

  private long lastRefused;
  private long roundStart;
  private long held;

  /** Since when nothing has got through, or -1. */
  private long drySince = -1;

  private long lastDrySpell;

  /** The first guess's count, which falls as the opening burst's throttles come in. */
  private long burst;

  private long burstAfter;
  private double burstSeconds;

  Pace(Tempo tempo) {
    this.tempo = tempo;
  }

  @Override
  public @Nullable LaneClosure closure(long now, @Nullable Object request, boolean choosy) {
    if (cause == null || now >= nextTurn) {
      return null;
    }
    LaneClosure.Patience kind = LaneClosure.Patience.TURN;
    if (drySince >= 0 && throttledAt - drySince >= STALL) {
      kind = tempo.serves(now) ? LaneClosure.Patience.STALLED : LaneClosure.Patience.OUTAGE;
    }
    return new LaneClosure(kind, drySince, nextTurn, nextTurn, cause, "throttled");
  }

  @Override
  public void sent(Permit permit) {
    long now = permit.sentAt();
    if (cause == null) {
      return;
    }
    boolean lapsed = now - throttledAt > LAPSE && now - nextTurn > SLACK;
    if (lapsed || (search.rate() > NO_LIMIT && !trial.isOn())) {
      reset();
      return;
    }
    trial.sent();
    if (drySince >= 0 && permit.number > knownUpTo + 2) {
      lastDrySpell = throttledAt - drySince;
      drySince = -1;
    }
    if (trial.isOn()) {
      search.hasten(Nanos.seconds(now - lastSentAt), NO_LIMIT);
    } else if (drySince < 0 || now - drySince < STALL) {
      // A long pause is no sign of room to spare.
      search.sent(Nanos.seconds(now - lastSentAt));
    }
    lastSentAt = now;
    nextTurn = Math.max(nextTurn, now - SLACK) + interval();
  }

  @Override
  public @Nullable LaneChange answered(Permit permit, long now) {
    search.replied(Nanos.seconds(now - permit.sentAt()));
    return null;
  }

  @Override
  public @Nullable LaneChange failed(Permit permit, FaultException fault, long now) {
    if (Symptom.of(fault) != Symptom.THROTTLE) {
      return null;
    }
    long hold = Symptom.hold(fault);
    long lag = now - permit.sentAt();
    boolean news = cause == null || permit.number > knownUpTo;
    search.refused();
    if (cause == null) {
      begin(permit.sentAt(), now);
    } else if (news ? trial.excuses(permit.number, lastRefused) : trial.isOn()) {
      // Noise holds no other call, and does not cut the pace.
      note(permit, fault, now);
      return null;
    } else if (trial.isOn()) {
      search.limit(trial.end(now));
      roundStart = permit.sentAt();
      held = 0;
    } else if (news) {
      endRound(permit, Math.max(0, hold), now);
    }
    if (burst > 0 && permit.number > burstAfter) {
      search.begin(--burst / burstSeconds, Nanos.seconds(lag));
    }
    if (news) {
      knownUpTo = tempo.begun();
      long pause = drySince < 0 ? 0 : pause(now - drySince);
      nextTurn = now + Math.max(pause, hold > 0 || (hold == 0 && drySince < 0) ? hold : interval());
      held += Math.max(0, hold);
    }
    nextTurn = Math.max(nextTurn, hold > 0 ? now + hold : 0);
    note(permit, fault, now);
    return null;
  }

  private void note(Permit permit, FaultException fault, long now) {
    lastRefused = Math.max(lastRefused, permit.number);
    throttledAt = now;
    cause = fault;
  }

  /** Slows down before a throttle, where the allowance would run out within about a second. */
  void shown(Headroom headroom, long now) {
    Tempo.Mark mark = tempo.lately();
    double demand = (tempo.begun() - mark.begun()) / Math.max(1, Nanos.seconds(now - mark.at()));
    double safe = 0.9 * headroom.refillPerSecond() + headroom.remaining() / 2.0;
    if (cause == null && headroom.remaining() < demand && safe < demand) {
      begin(now, now);
      burst = 0;
      knownUpTo = tempo.begun();
      lastRefused = knownUpTo;
      throttledAt = now;
      cause =
          AdapterException.builder(ErrorCode.PROVIDER_RATE_LIMIT)
              .message("a reply's headers said that few requests remain")
              .build();
      search.limit(safe);
    } else if (cause != null && safe < search.rate()) {
      search.limit(safe);
    }
  }

  private void begin(long sentAt, long now) {
    trial = new NoiseTrial();
    Tempo.Mark mark = tempo.lately();
    burstAfter = mark.begun();
    burst = Math.max(1, tempo.begun() - mark.begun());
    burstSeconds = Math.max(1, Nanos.seconds(sentAt - mark.at()));
    search.begin(burst / burstSeconds, Nanos.seconds(now - sentAt));
    roundStart = sentAt;
    lastSentAt = now;
    nextTurn = now;
    held = 0;
    lastDrySpell = 0;
  }

  private void endRound(Permit permit, long hold, long now) {
    trial.seen(burst / burstSeconds);
    burst = 0;
    long accepted = permit.number - lastRefused - 1;
    if (accepted <= 0) {
      // A spent window looks like this, and a lower rate would only waste the next one.
      drySince = drySince < 0 ? now : drySince;
      return;
    }
    search.cut(
        accepted,
        Nanos.seconds(permit.sentAt() - roundStart),
        Nanos.seconds(held),
        Nanos.seconds(hold),
        Nanos.seconds(now - permit.sentAt()));
    trial.roundEnded(search.goodput(), search.rate(), tempo.begun(), now);
    drySince = -1;
    roundStart = permit.sentAt();
    held = 0;
  }

  /** Asks less often as a dry spell lasts, and little in the part that the last one had too. */
  private long pause(long dryFor) {
    return Nanos.clamp(
        Math.max(dryFor, (lastDrySpell - dryFor) / 2), SHORTEST_PAUSE, LONGEST_PAUSE);
  }

  private long interval() {
    return (long) (Nanos.SECOND / search.rate());
  }

  OptionalDouble rate() {
    return cause == null ? OptionalDouble.empty() : OptionalDouble.of(search.rate());
  }

  double atMost() {
    return cause == null || trial.isOn() ? Double.POSITIVE_INFINITY : search.atMost();
  }

  @Override
  public LaneCondition condition(long now) {
    return cause == null ? LaneCondition.HEALTHY : LaneCondition.PACED;
  }

  @Override
  public void reset() {
    cause = null;
    drySince = -1;
  }
}
