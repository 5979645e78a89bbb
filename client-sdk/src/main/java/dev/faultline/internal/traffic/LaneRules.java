package dev.faultline.internal.traffic;

import dev.faultline.ErrorKind;
import dev.faultline.FaultException;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a user chose in place of the adaptive defaults.
 *
 * @param failures in a row that open a circuit, or 0 to judge by their share
 * @param parkFor how long a spent quota parks a lane, or null to test and probe it
 */
public record LaneRules(int failures, Duration openFor, @Nullable Duration parkFor) {
  LaneGuard outage(Tempo tempo) {
    return failures > 0 ? new CountedCircuit(failures, Nanos.of(openFor)) : new OutageWatch(tempo);
  }

  List<LaneGuard> parking(Predicate<FaultException> concerns, boolean manyModels) {
    if (parkFor == null) {
      return List.of(new Parking(concerns, manyModels));
    }
    Predicate<FaultException> quota = fault -> fault.kind() == ErrorKind.QUOTA;
    return List.of(
        new FixedParking(concerns.and(quota), Nanos.of(parkFor)),
        new Parking(concerns.and(quota.negate()), manyModels));
  }
}
