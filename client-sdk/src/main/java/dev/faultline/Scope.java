package dev.faultline;

import java.util.Map;

/** Which other requests will meet the same fault. Later releases may add values. */
public enum Scope {
  /** Only this one: a bad field, a filter, a long prompt, a cost above the balance that is left. */
  REQUEST,
  /** Those to this model: it is unknown, forbidden, throttled, overloaded or out of its quota. */
  MODEL,
  /** Those with this credential: a bad key, no credit, a suspended account, a blocked region. */
  ACCOUNT,
  /** Everyone's: a 5xx or a network failure. */
  PROVIDER;

  private static final Map<dev.faultline.v1.Scope, Scope> BY_PROTO =
      ProtoEnums.byProto(values(), Scope::toProto);

  private final dev.faultline.v1.Scope proto = dev.faultline.v1.Scope.valueOf("SCOPE_" + name());

  /** Returns the contract's value for this scope. */
  public dev.faultline.v1.Scope toProto() {
    return proto;
  }

  /** A scope that is unset, or that this release does not know, reads as {@code otherwise}. */
  static Scope fromProto(dev.faultline.v1.Scope proto, Scope otherwise) {
    return BY_PROTO.getOrDefault(proto, otherwise);
  }
}
