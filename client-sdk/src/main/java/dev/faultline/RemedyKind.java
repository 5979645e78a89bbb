package dev.faultline;

import java.util.Map;
import java.util.Optional;

/** The changes that a {@link Remedy} can ask for. Later releases may add values. */
public enum RemedyKind {
  /** Leave out {@code parameter}: it is unknown or unsupported, or takes only its default. */
  DROP_PARAMETER,
  /** Send {@code parameter} under its successor's name, which is {@code value}. */
  RENAME_PARAMETER,
  /**
   * Set {@code parameter} to {@code value}, which is JSON: the one value allowed, or the bound that
   * was passed.
   */
  SET_PARAMETER,
  /**
   * Ask for fewer output tokens. {@code value} is the largest allowance that passes, if it can be
   * known.
   */
  LOWER_MAX_TOKENS,
  /**
   * Send fewer inputs, images, documents or tools at once. {@code value} is the most allowed, if
   * stated.
   */
  SPLIT_REQUEST,
  /** One image or file has too many bytes, pixels or pages. */
  SHRINK_MEDIA,
  /** The model takes no images, audio, video or documents. */
  REMOVE_MEDIA,
  /**
   * Take thinking blocks and encrypted reasoning out of the history: one is invalid or not
   * accepted.
   */
  STRIP_REASONING,
  /** Send the model's reasoning, or its signature, back with the history. */
  RETURN_REASONING,
  /** A tool call has no result, or a result has no call. */
  PAIR_TOOL_CALLS,
  /** Roles must alternate, or the first or last message has the wrong role. */
  ORDER_MESSAGES,
  /** A message or a text block is empty. */
  REMOVE_EMPTY_CONTENT,
  /** A short-lived token has expired. An API key is not one. */
  REFRESH_CREDENTIAL,
  /** The model named in {@code value} replaces this one. */
  USE_MODEL,
  /** Another of the provider's APIs serves this model. */
  USE_ENDPOINT;

  private static final Map<dev.faultline.v1.RemedyKind, RemedyKind> BY_PROTO =
      ProtoEnums.byProto(values(), RemedyKind::toProto);

  private final dev.faultline.v1.RemedyKind proto =
      dev.faultline.v1.RemedyKind.valueOf("REMEDY_KIND_" + name());

  /** Returns the contract's value for this kind. */
  public dev.faultline.v1.RemedyKind toProto() {
    return proto;
  }

  static Optional<RemedyKind> fromProto(dev.faultline.v1.RemedyKind proto) {
    return Optional.ofNullable(BY_PROTO.get(proto));
  }
}
