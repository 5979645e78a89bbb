package dev.faultline.clients;

import dev.faultline.AdapterException;
import dev.faultline.ErrorCode;
import dev.faultline.FaultException;
import dev.faultline.classify.Classifier;
import dev.faultline.classify.LocalClassifier;
import dev.faultline.grpc.GrpcFaults;
import dev.faultline.redact.Redaction;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import dev.faultline.v1.Fault;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks a classifier in such a way that its own failure never hides the one being classified. */
record GuardedClassifier(@Nullable String provider, @Nullable String model, Classifier classifier) {
  static final Classifier BUILT_IN = LocalClassifier.create();

  GuardedClassifier {
    Objects.requireNonNull(classifier, "classifier");
  }

  /** An exception is a failure, even where what it kept of the response does not show one. */
  FaultException on(Throwable failure) {
    ExceptionReports chain = new ExceptionReports(Objects.requireNonNull(failure, "failure"));
    return GrpcFaults.find(failure)
        .or(() -> on(chain.report(), failure))
        .or(() -> on(chain.asText(), failure))
        .orElseGet(() -> unknown(failure));
  }

  private FaultException unknown(Throwable failure) {
    Redaction redaction = classifier.isStrict() ? Redaction.STRICT : Redaction.STANDARD;
    Fault fault =
        AdapterException.builder(ErrorCode.PROVIDER_OTHER)
            .provider(provider)
            .model(model)
            .message(redaction.apply(failure.toString()))
            .build()
            .fault();
    return FaultException.from(fault.toBuilder().setStrict(redaction.isStrict()).build(), failure);
  }

  Optional<FaultException> on(ClassifyRequest.Builder report, @Nullable Throwable cause) {
    if (provider != null) {
      report.setProvider(provider);
    }
    if (model != null) {
      report.setModel(model);
    }
    ClassifyRequest request = report.setStrict(classifier.isStrict()).build();
    try {
      ClassifyResponse response = classifier.classify(request);
      if (response.hasRejected()) {
        throw FaultException.fromWire(response.getRejected());
      }
      return exception(response, cause);
    } catch (RuntimeException noVerdict) {
      Optional<FaultException> fault = exception(BUILT_IN.classify(request), cause);
      // By way of a fault, which keeps a secret in it out of the stack trace.
      fault.ifPresent(e -> e.addSuppressed(FaultException.from(e.fault(), noVerdict).getCause()));
      return fault;
    }
  }

  private static Optional<FaultException> exception(
      ClassifyResponse response, @Nullable Throwable cause) {
    return response.hasFault()
        ? Optional.of(FaultException.from(response.getFault(), cause))
        : Optional.empty();
  }
}
