package dev.faultline;

import java.util.Map;

/** What a caller should do about a fault. Later releases may add values. */
public enum Action {
  /** Send the same request again after a wait. */
  RETRY,
  /** Add credit, raise the limit, or wait for its reset. */
  RAISE_QUOTA,
  /** Correct a credential, a permission or a setting. */
  FIX_CONFIG,
  /** Send less. */
  REDUCE_INPUT,
  /** Ask for fewer output tokens. A shorter prompt would not help. */
  LOWER_MAX_TOKENS,
  /** Change what is asked. */
  REVISE_CONTENT,
  /** Name another model. */
  CHANGE_MODEL,
  /** Correct the request's fields. */
  FIX_REQUEST,
  /** Tell whoever runs the failing system. */
  REPORT,
  /** Correct the workflow or the test script. */
  FIX_SCRIPT,
  /** Take the workflow's own failure path. */
  HANDLE_FAILURE,
  /** Nothing is to be done. */
  NONE;

  private static final Map<dev.faultline.v1.Action, Action> BY_PROTO =
      ProtoEnums.byProto(values(), Action::toProto);

  private final dev.faultline.v1.Action proto = dev.faultline.v1.Action.valueOf("ACTION_" + name());

  /** Returns the contract's value for this action. */
  public dev.faultline.v1.Action toProto() {
    return proto;
  }

  /** An action that this release does not know reads as {@code otherwise}. */
  static Action fromProto(dev.faultline.v1.Action proto, Action otherwise) {
    return BY_PROTO.getOrDefault(proto, otherwise);
  }
}
