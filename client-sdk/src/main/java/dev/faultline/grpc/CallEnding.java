package dev.faultline.grpc;

import dev.faultline.FaultException;
import dev.faultline.internal.cause.CauseChain;
import dev.faultline.internal.wire.StatusTrailers;
import dev.faultline.outside.Disclosure;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The status and trailers that a caller gets, from those that a handler gave. */
record CallEnding(Status status, Metadata trailers) {
  /** The trailers are copied, because they may belong to an exception that is sent again. */
  static CallEnding of(FaultException fault, Metadata own, Disclosure disclosure) {
    StatusRuntimeException rich = disclosure.apply(fault).toStatusRuntimeException();
    Metadata trailers = select(own, name -> !isOfFault(name));
    trailers.merge(Objects.requireNonNull(rich.getTrailers()));
    // The cause is never sent: it lets interceptors further out log the whole fault.
    return new CallEnding(rich.getStatus().withCause(fault), trailers);
  }

  CallEnding disclosed(Disclosure disclosure, KeptTrailers kept) {
    if (status.isOk()) {
      return this;
    }
    Optional<FaultException> carried = GrpcFaults.inTrailers(status, trailers);
    Metadata own = disclosure.isEverything() ? trailers : forOutsiders(carried.isPresent(), kept);
    if (carried.isPresent()) {
      return of(carried.get(), own, disclosure);
    }
    Optional<FaultException> cause = GrpcFaults.find(status.getCause());
    // onError makes a bare UNKNOWN of what it does not know. Any other status was chosen.
    if (cause.isPresent()
        && status.getCode() == Status.Code.UNKNOWN
        && status.getDescription() == null) {
      return of(cause.get(), own, disclosure);
    }
    CallEnding chosen = new CallEnding(status, own);
    return disclosure.isEverything()
        ? chosen
        : cause
            .or(() -> Quotation.faultIn(status.getDescription()))
            .map(fault -> chosen.withoutWordsOf(fault, disclosure))
            .orElse(chosen);
  }

  /** A handler's own status stands, but for what it took from the fault. */
  private CallEnding withoutWordsOf(FaultException fault, Disclosure disclosure) {
    FaultException told = disclosure.apply(fault);
    byte[] details = trailers.get(StatusTrailers.DETAILS);
    boolean quotes =
        new Quotation(
                Objects.requireNonNullElse(status.getDescription(), "")
                    + (details == null ? "" : "\n" + new String(details, StandardCharsets.UTF_8)))
            .repeats(fault);
    boolean faultsCode = status.getCode().value() == fault.toWire().getCode();
    if ((faultsCode && (quotes || told.code() != fault.code()))
        || (quotes && status.getCode() == Status.Code.UNKNOWN)) {
      return of(fault, trailers, disclosure);
    }
    return quotes
        ? new CallEnding(
            status.withDescription(told.userMessage()), select(trailers, n -> !isOfFault(n)))
        : this;
  }

  /** Leaves out the trailers that an inner call returned. */
  private Metadata forOutsiders(boolean carriesFault, KeptTrailers kept) {
    boolean relayed =
        InnerTrailers.areMarked(trailers)
            || (carriesFault && !StatusTrailers.wasWrittenHere(status));
    Set<String> inner = namesInCauses();
    return select(trailers, name -> kept.includes(name, !relayed && !inner.contains(name)));
  }

  private Set<String> namesInCauses() {
    return CauseChain.of(status.getCause()).stream()
        .map(CallEnding::trailersOf)
        .filter(Objects::nonNull)
        .flatMap(inner -> inner.keys().stream())
        .collect(Collectors.toSet());
  }

  private static @Nullable Metadata trailersOf(Throwable t) {
    return t instanceof StatusRuntimeException rpc
        ? rpc.getTrailers()
        : t instanceof StatusException rpc ? rpc.getTrailers() : null;
  }

  private static boolean isOfFault(String name) {
    return name.equals(StatusTrailers.DETAILS.name())
        || name.equals(StatusTrailers.PUSHBACK.name());
  }

  private static Metadata select(Metadata from, Predicate<String> byName) {
    Metadata selected = new Metadata();
    for (String name : from.keys()) {
      // A pseudo-header is no trailer, and no key can name it.
      if (!name.startsWith(":") && byName.test(name)) {
        selected.merge(
            from,
            Set.of(
                name.endsWith(Metadata.BINARY_HEADER_SUFFIX)
                    ? Metadata.Key.of(name, Metadata.BINARY_BYTE_MARSHALLER)
                    : Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER)));
      }
    }
    return selected;
  }
}
