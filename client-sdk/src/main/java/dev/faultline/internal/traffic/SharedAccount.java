package dev.faultline.internal.traffic;

import dev.faultline.Scope;
import java.util.List;

/** What lanes with one credential believe together. */
public final class SharedAccount {
  final Renewal renewal = new Renewal();
  final List<LaneGuard> parking;

  public SharedAccount(LaneRules rules) {
    parking = rules.parking(fault -> fault.scope() == Scope.ACCOUNT, false);
  }
}
