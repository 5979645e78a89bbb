package dev.faultline;

import dev.faultline.redact.Redactor;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;

/**
 * A change to a request after which the provider can accept it. Both texts come from the provider:
 * check them before they change a request.
 *
 * @param parameter its name or path as the provider spells it; empty where the kind has none
 * @param value what {@link RemedyKind} says of each kind; empty where it is not known
 */
public record Remedy(RemedyKind kind, String parameter, String value) implements Serializable {
  /** Refuses null. */
  public Remedy {
    Objects.requireNonNull(kind, "kind");
    Objects.requireNonNull(parameter, "parameter");
    Objects.requireNonNull(value, "value");
  }

  /** Returns a remedy with no parameter and no value. */
  public static Remedy of(RemedyKind kind) {
    return new Remedy(kind, "", "");
  }

  /** Converts from the contract's message. It is empty for a kind that is unset or newer. */
  public static Optional<Remedy> fromProto(dev.faultline.v1.Remedy proto) {
    return RemedyKind.fromProto(proto.getKind())
        .map(kind -> new Remedy(kind, proto.getParameter(), proto.getValue()));
  }

  /** Converts to the contract's message, with credentials redacted. */
  public dev.faultline.v1.Remedy toProto() {
    return dev.faultline.v1.Remedy.newBuilder()
        .setKind(kind.toProto())
        .setParameter(Redactor.redact(parameter))
        .setValue(Redactor.redact(value))
        .build();
  }
}
