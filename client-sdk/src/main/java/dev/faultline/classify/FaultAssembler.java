package dev.faultline.classify;

import dev.faultline.Action;
import dev.faultline.ErrorCode;
import dev.faultline.ErrorKind;
import dev.faultline.FieldError;
import dev.faultline.Remedy;
import dev.faultline.Scope;
import dev.faultline.internal.extract.FieldPaths;
import dev.faultline.internal.extract.Quotas;
import dev.faultline.internal.extract.RequestIds;
import dev.faultline.internal.extract.Scopes;
import dev.faultline.internal.extract.TokenCounts;
import dev.faultline.internal.extract.Waits;
import dev.faultline.internal.read.Evidence;
import dev.faultline.internal.remedy.RemedyBook;
import dev.faultline.internal.reply.ReplyState;
import dev.faultline.internal.rules.Judge;
import dev.faultline.internal.rules.Rule;
import dev.faultline.internal.rules.RuleBook;
import dev.faultline.internal.rules.ScannedEvidence;
import dev.faultline.internal.rules.Verdict;
import dev.faultline.internal.time.ProtoTime;
import dev.faultline.v1.Basis;
import dev.faultline.v1.Cause;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.Fault;
import dev.faultline.v1.HttpResponse;
import dev.faultline.v1.Quota;
import dev.faultline.v1.QuotaResource;
import dev.faultline.v1.TransportFailure;
import dev.faultline.v1.TransportSort;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fault for one report that is a failure: the verdict, then the facts that go with it.
 */
final class FaultAssembler implements Judge.Facts {
  private final Clock clock;
  private final ClassifyRequest request;
  private final HttpResponse head;
  private final Evidence evidence;
  private final ScannedEvidence reading;
  private final ReportedBody body;
  private final String provider;
  private @Nullable TransportFailure cause;
  private @Nullable Duration wait;
  private boolean soughtWait;

  FaultAssembler(
      RuleBook book,
      Clock clock,
      ClassifyRequest request,
      HttpResponse head,
      Evidence evidence,
      ReportedBody body) {
    this.clock = clock;
    this.request = request;
    this.head = head;
    this.evidence = evidence;
    this.body = body;
    provider = OutgoingText.name(request.getProvider());
    reading = new ScannedEvidence(book, evidence);
  }

  FaultAssembler withCause(TransportFailure failure) {
    cause = failure;
    return this;
  }

  Finding byRules() {
    Verdict verdict = new Judge(reading, provider, this).decide();
    return finding(verdict, evidence.message());
  }

  Finding byShape(ReplyState.Shape shape) {
    return switch (shape) {
      case CUT ->
          byShape(
              "shape.cut-stream", ErrorCode.PROVIDER_NETWORK, "the stream stopped before its end");
      case EMPTY ->
          byShape("shape.no-content", ErrorCode.PROVIDER_PARSE, "the reply has no content");
      case UNREADABLE, WHOLE ->
          byShape("shape.unreadable", ErrorCode.PROVIDER_PARSE, "the body is not whole JSON");
    };
  }

  private Finding byShape(String id, ErrorCode code, String evidence) {
    TransportSort sort =
        code == ErrorCode.PROVIDER_NETWORK
            ? TransportSort.TRANSPORT_SORT_CUT_STREAM
            : TransportSort.TRANSPORT_SORT_UNSPECIFIED;
    Rule.Outcome outcome = Rule.Outcome.of(code, sort);
    return finding(new Verdict(id, outcome, Basis.BASIS_SHAPE, () -> evidence), "");
  }

  @Override
  public @Nullable Duration statedWait() {
    if (!soughtWait) {
      wait =
          Waits.find(
              reading,
              request.hasObservedAt() ? ProtoTime.toJava(request.getObservedAt()) : null,
              clock);
      soughtWait = true;
    }
    return wait;
  }

  @Override
  public boolean isOverLimit() {
    TokenCounts counts = TokenCounts.find(reading, false);
    return counts.limit() > 0 && counts.requested() > counts.limit();
  }

  private Finding finding(Verdict verdict, String said) {
    Rule.Outcome outcome = verdict.outcome();
    Fault.Builder fault =
        outcome
            .code()
            .newFault()
            .setProvider(provider)
            .setModel(OutgoingText.name(request.getModel()))
            .setApiKeyEnv(OutgoingText.variableName(request.getApiKeyEnv()))
            .setTransportSort(outcome.transport())
            .setRequestId(OutgoingText.name(RequestIds.find(reading, provider)))
            .setStrict(request.getStrict());
    OutgoingText text = OutgoingText.of(fault);
    String providerMessage = text.message(said);
    fault
        .setProviderMessage(providerMessage)
        .setProviderCode(text.label(evidence.providerCode()))
        .setFinishReason(text.label(evidence.finishReason()))
        .setBodyPreview(body.isFrames() ? "" : text.preview(body.text()));
    int status = head.getStatus() != 0 ? head.getStatus() : evidence.status();
    if (status != 0) {
      fault.setHttpStatus(status);
    }
    if (cause != null) {
      fault.addCauses(
          Cause.newBuilder()
              .setType(OutgoingText.name(cause.getType()))
              .setMessage(text.message(cause.getMessage())));
    }
    Scope scope = Scopes.find(reading, outcome);
    if (scope != null) {
      fault.setScope(scope.toProto());
    }
    retryAdvice(fault, outcome);
    facts(fault, outcome, text);
    String remedyId = remedy(fault, verdict, text);
    String words =
        verdict.basis() == Basis.BASIS_SHAPE ? verdict.evidence().get() : providerMessage;
    fault.setMessage(
        FaultMessage.of(
            fault, outcome.code(), words.isEmpty() ? text.label(head.getStatusText()) : words));
    return new Finding(fault.build(), verdict, remedyId);
  }

  private String remedy(Fault.Builder fault, Verdict verdict, OutgoingText text) {
    RemedyBook.Choice found = reading.remedy(verdict, fault);
    Remedy remedy = found == null ? null : found.remedy();
    dev.faultline.v1.Remedy usable = remedy == null ? null : text.remedy(remedy);
    if (usable != null) {
      fault.setRemedy(usable);
    }
    return found == null ? "" : found.rule().id();
  }

  private void retryAdvice(Fault.Builder fault, Rule.Outcome outcome) {
    ErrorCode code = outcome.code();
    String shouldRetry = evidence.headers().get("x-should-retry");
    boolean retryable =
        !shouldRetry.equalsIgnoreCase("false")
            && (outcome.retryable()
                || (code == ErrorCode.PROVIDER_OTHER && shouldRetry.equalsIgnoreCase("true")));
    // The action must not contradict the flag.
    if (retryable != code.isRetryable()) {
      boolean setUp =
          outcome.transport() == TransportSort.TRANSPORT_SORT_CERTIFICATE
              || (outcome.transport() == TransportSort.TRANSPORT_SORT_PROXY
                  && !outcome.retryable());
      fault
          .setRetryable(retryable)
          .setAction(
              (retryable ? Action.RETRY : setUp ? Action.FIX_CONFIG : Action.REPORT).toProto());
    }
    Duration stated =
        retryable || code.isRetryable() || code.kind() == ErrorKind.QUOTA ? statedWait() : null;
    if (stated != null) {
      fault.setRetryAfter(ProtoTime.toProto(stated));
    }
  }

  private void facts(Fault.Builder fault, Rule.Outcome outcome, OutgoingText text) {
    ErrorKind kind = outcome.code().kind();
    if (kind == ErrorKind.TOO_LARGE) {
      TokenCounts counts =
          TokenCounts.find(reading, outcome.code() != ErrorCode.PROVIDER_REQUEST_TOO_LARGE);
      if (counts.limit() >= 0) {
        fault.setTokenLimit(counts.limit());
      }
      if (counts.requested() >= 0) {
        fault.setTokensRequested(counts.requested());
      }
    }
    if (kind == ErrorKind.RATE_LIMIT
        || kind == ErrorKind.QUOTA
        || outcome.quota() != QuotaResource.QUOTA_RESOURCE_UNSPECIFIED) {
      Quota quota = Quotas.find(reading, outcome.quota());
      if (quota != null) {
        fault.setQuota(quota);
      }
    }
    if (kind == ErrorKind.INVALID_REQUEST || kind == ErrorKind.TOO_LARGE) {
      for (FieldError error : FieldPaths.find(evidence, fault.getProviderMessage())) {
        fault.addFieldErrors(text.fieldError(error));
      }
    }
  }
}
