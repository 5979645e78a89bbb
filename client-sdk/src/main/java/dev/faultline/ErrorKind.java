package dev.faultline;

import dev.faultline.v1.KindTraits;
import dev.faultline.v1.TraitsProto;
import java.util.Map;

/** A family of codes. Later releases may add values. */
public enum ErrorKind {
  /** A throttle that clears by itself. */
  RATE_LIMIT,
  /** Credit or an allowance is spent. */
  QUOTA,
  /** The credential is absent, wrong or not allowed. */
  AUTH,
  /** The request, or the output that it asks for, is over a size limit. */
  TOO_LARGE,
  /** A policy filter blocked the input or the output. */
  CONTENT_POLICY,
  /** The model is unknown. */
  NOT_FOUND,
  /** The request is wrong. */
  INVALID_REQUEST,
  /** The provider is failing or full. */
  SERVER,
  /** No whole response arrived. */
  NETWORK,
  /** The model wrote something unusable. */
  GENERATION,
  /** A successful response cannot be read. */
  PARSE,
  /** The cause is not known. */
  UNKNOWN,
  /** A bug in the host application. */
  INTERNAL,
  /** The caller gave up. */
  CANCELLED,
  /** A whole run, not one request, ran out of time. */
  TIMEOUT,
  /** A setting is absent. */
  CONFIG,
  /** A mistake in a workflow's definition. */
  SCRIPT,
  /** A workflow failed on purpose. */
  AUTHOR_RAISE,
  /** A tool, or the use of tools, failed. */
  TOOL;

  private static final Map<dev.faultline.v1.ErrorKind, ErrorKind> BY_PROTO =
      ProtoEnums.byProto(values(), ErrorKind::toProto);

  private final dev.faultline.v1.ErrorKind proto =
      dev.faultline.v1.ErrorKind.valueOf("ERROR_KIND_" + name());

  /** Returns whether this kind's codes are retryable by default. */
  public boolean isTransient() {
    return traits().getTransient();
  }

  /** Returns what usually helps. {@link ErrorCode#action()} is more exact. */
  public Action suggestedAction() {
    return Action.fromProto(traits().getAction(), Action.REPORT);
  }

  /** Returns the contract's value for this kind. */
  public dev.faultline.v1.ErrorKind toProto() {
    return proto;
  }

  /** A kind that this release does not know reads as {@code otherwise}. */
  static ErrorKind fromProto(dev.faultline.v1.ErrorKind proto, ErrorKind otherwise) {
    return BY_PROTO.getOrDefault(proto, otherwise);
  }

  private KindTraits traits() {
    return proto.getValueDescriptor().getOptions().getExtension(TraitsProto.kindTraits);
  }
}
