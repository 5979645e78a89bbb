package dev.faultline.gateway;

import dev.faultline.Action;
import dev.faultline.AdapterException;
import dev.faultline.ErrorCode;
import dev.faultline.FaultException;
import dev.faultline.Scope;
import dev.faultline.internal.time.ProtoTime;
import dev.faultline.internal.traffic.Lane;
import dev.faultline.internal.traffic.LaneClosure;
import dev.faultline.internal.traffic.Nanos;
import dev.faultline.v1.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A call's faults so far, and the exception that it ends with. */
final class FaultTrail {
  private record Ending(FaultException fault, boolean sent) {
    /** Of two targets that were not asked, the one that is back sooner says more. */
    long soonness() {
      return sent ? 0 : -Nanos.statedBy(fault);
    }
  }

  /** A retry can cure the first, and the caller can mend the second. Then come faults of set-up. */
  private static final Comparator<Ending> USEFULNESS =
      Comparator.comparing((Ending ending) -> ending.fault.isRetryable())
          .thenComparing(ending -> isAboutRequest(ending.fault))
          .thenComparing(Ending::sent)
          .thenComparing(Ending::soonness);

  private final List<FaultException> failures = new ArrayList<>();

  /** How each lane's part ended, in order. */
  private final Map<Lane, Ending> endings = new LinkedHashMap<>();

  synchronized void failed(Lane lane, FaultException failure) {
    failures.add(failure);
    endings.remove(lane);
    endings.put(lane, new Ending(failure, true));
  }

  /** Where the call had its own fault from the lane, that stands, and says when to come back. */
  synchronized void refused(Lane lane, LaneClosure closure, long now) {
    Ending own = endings.get(lane);
    if (own == null || own.fault.code() != closure.fault().code()) {
      endings.put(lane, new Ending(closure.toException(now), false));
    } else {
      Fault.Builder fault = own.fault.fault().toBuilder();
      fault.setRetryAfter(ProtoTime.toProto(closure.remaining(now)));
      endings.put(lane, new Ending(FaultException.from(fault.build(), own.fault.getCause()), true));
    }
  }

  /** Returns the ending that the caller can best act on, and of equals the last. */
  synchronized FaultException mostUseful() {
    FaultException best =
        endings.values().stream()
            .reduce((first, next) -> USEFULNESS.compare(first, next) > 0 ? first : next)
            .map(Ending::fault)
            .orElseGet(
                () ->
                    AdapterException.builder(ErrorCode.PROVIDER_TIMEOUT)
                        .message("not sent, as the call's time was up")
                        .build());
    return endWith(best, false);
  }

  synchronized FaultException endWith(FaultException ending, boolean outputDelivered) {
    Fault.Builder fault = ending.fault().toBuilder().clearAttempts();
    for (FaultException failure : failures) {
      // An adapter may be another gateway, or a service that runs one.
      List<Fault> inner = failure.fault().getAttemptsList();
      fault.addAllAttempts(inner.isEmpty() ? List.of(failure.fault()) : inner);
    }
    if (outputDelivered) {
      fault.putMetadata("outputDelivered", "true");
    }
    return FaultException.from(fault.build(), ending.getCause());
  }

  private static boolean isAboutRequest(FaultException fault) {
    return !fault.isRetryable()
        && fault.scope() == Scope.REQUEST
        && fault.action() != Action.REPORT;
  }
}
