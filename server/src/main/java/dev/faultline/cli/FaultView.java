package dev.faultline.cli;

import dev.faultline.FieldError;
import dev.faultline.cli.io.Advice;
import dev.faultline.cli.io.Printable;
import dev.faultline.cli.io.Spelling;
import dev.faultline.cli.io.Table;
import dev.faultline.internal.time.ProtoTime;
import dev.faultline.v1.Cause;
import dev.faultline.v1.ClassifyResponse;
import dev.faultline.v1.Explanation;
import dev.faultline.v1.Fault;
import dev.faultline.v1.Quota;
import dev.faultline.v1.Remedy;
import java.io.PrintWriter;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows a verdict to a person: the code, what to do, the facts, and why. */
final class FaultView {
  private FaultView() {}

  static void print(ClassifyResponse response, PrintWriter out) {
    if (response.hasFault()) {
      print(response.getFault(), response.getExplanation(), out);
      return;
    }
    out.println("OK: not a failure");
    Table table = new Table("ll");
    explain(response.getExplanation(), table);
    table.print(out, "  ");
  }

  static void print(Fault fault, Explanation explanation, PrintWriter out) {
    out.println(
        Printable.line(Spelling.code(fault))
            + (fault.getRetryable() ? ": a retry can help" : ": a retry will not help"));
    Table table = new Table("ll");
    table.field("what to do", Advice.of(fault.getAction()));
    table.field("remedy", remedy(fault.getRemedy()));
    if (fault.hasRetryAfter()) {
      table.field(fault.getRetryable() ? "wait" : "come back in", time(fault.getRetryAfter()));
    }
    table.field("scope", Advice.of(fault.getScope()));
    table.field("message", fault.getMessage());
    table.field("tell the user", fault.getUserMessage());
    table.field("wire code", fault.getWireCode());
    table.field("kind", Spelling.of(fault.getKind(), "ERROR_KIND_"));
    facts(fault, table);
    explain(explanation, table);
    table.print(out, "  ");
  }

  private static void facts(Fault fault, Table table) {
    table.field("provider", fault.getProvider());
    table.field("model", fault.getModel());
    table.field("status", stated(fault.hasHttpStatus(), fault.getHttpStatus()));
    table.field("provider code", fault.getProviderCode());
    table.field("finish reason", fault.getFinishReason());
    table.field("transport", Spelling.of(fault.getTransportSort(), "TRANSPORT_SORT_"));
    table.field("token limit", stated(fault.hasTokenLimit(), fault.getTokenLimit()));
    table.field("tokens needed", stated(fault.hasTokensRequested(), fault.getTokensRequested()));
    table.field("quota", quota(fault.getQuota()));
    table.field("request id", fault.getRequestId());
    table.field("key variable", fault.getApiKeyEnv());
    fault.getFieldErrorsList().forEach(e -> table.row("field", FieldError.fromProto(e).toString()));
    for (Cause cause : fault.getCausesList()) {
      table.row("cause", cause.getType() + ": " + cause.getMessage());
    }
    fault.getAttemptsList().forEach(attempt -> table.row("attempt", attempt.getMessage()));
    new TreeMap<>(fault.getMetadataMap()).forEach((k, v) -> table.row("metadata", k + "=" + v));
    table.field("trimmed", String.join(", ", fault.getTrimmedFieldsList()));
  }

  private static void explain(Explanation explanation, Table table) {
    table.field("rule", explanation.getRuleId());
    table.field("evidence", explanation.getEvidence());
    table.field(
        "rests on",
        switch (explanation.getBasis()) {
          case BASIS_STRUCTURED_CODE -> "a structured code";
          case BASIS_WORDING -> "the wording";
          case BASIS_STATUS -> "the status alone";
          case BASIS_SHAPE -> "the shape of the body";
          case BASIS_NONE -> "nothing: there is no status, and no rule knew the words";
          case BASIS_UNSPECIFIED, UNRECOGNIZED -> "";
        });
  }

  private static String remedy(Remedy remedy) {
    String advice = Advice.of(remedy);
    return advice.isEmpty() ? "" : Spelling.kind(remedy) + ": " + advice;
  }

  private static String quota(Quota quota) {
    return Stream.of(
            stated(quota.hasLimit(), quota.getLimit()),
            Spelling.of(quota.getResource(), "QUOTA_RESOURCE_"),
            quota.hasWindow() ? "per " + time(quota.getWindow()) : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String stated(boolean present, long number) {
    return present ? Long.toString(number) : "";
  }

  private static String time(com.google.protobuf.Duration duration) {
    return Spelling.duration(ProtoTime.toJava(duration));
  }
}
