package dev.faultline;

import dev.faultline.internal.time.ChineseWaits;
import dev.faultline.internal.time.RetryAfter;
import dev.faultline.internal.wire.CodeTable;
import dev.faultline.v1.CodeInfo;
import dev.faultline.v1.CodeTraits;
import dev.faultline.v1.Fault;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong. Every trait is read from the options of {@code faultline.v1.ErrorCode}. A code
 * never changes its wire string or kind; later releases may add codes.
 */
@SuppressWarnings("ImmutableEnumChecker") // Protobuf messages are immutable.
public enum ErrorCode {
  /** Throttled; clears by itself. */
  PROVIDER_RATE_LIMIT,
  /** Credit, budget or a long-window allowance is spent. */
  PROVIDER_QUOTA_EXHAUSTED,
  /** Credential absent or rejected. */
  PROVIDER_AUTH,
  /** Credential known but not allowed. */
  PROVIDER_PERMISSION_DENIED,
  /** Does not fit the context window. */
  PROVIDER_TOKEN_LIMIT,
  /** max_tokens is above the model's cap. */
  PROVIDER_OUTPUT_LIMIT,
  /** Too many bytes or items, or larger than a whole per-minute allowance. */
  PROVIDER_REQUEST_TOO_LARGE,
  /** A policy filter blocked input or output. */
  PROVIDER_CONTENT_FILTER,
  /** Model or deployment unknown or retired. */
  PROVIDER_MODEL_NOT_FOUND,
  /** The model lacks a capability or parameter. */
  PROVIDER_UNSUPPORTED_FEATURE,
  /** Any other fault of the request. */
  PROVIDER_INVALID_REQUEST,
  /** The provider lacks capacity. */
  PROVIDER_OVERLOADED,
  /** Deprecated name for any 5xx: decoded and re-encoded, never produced by the classifier. */
  PROVIDER_SERVER,
  /** Internal error; short backoff. */
  PROVIDER_SERVER_500,
  /** The provider's edge could not reach its origin; short backoff. */
  PROVIDER_BAD_GATEWAY_502,
  /** Out of service; always wait out Retry-After. */
  PROVIDER_SERVICE_UNAVAILABLE_503,
  /** The provider's origin was too slow; long backoff. */
  PROVIDER_GATEWAY_TIMEOUT_504,
  /** The caller's per-request timeout, or 408. */
  PROVIDER_TIMEOUT,
  /** DNS, TCP, TLS or a cut stream. */
  PROVIDER_NETWORK,
  /** The model wrote a tool call or JSON that the provider rejected; a new sample may pass. */
  PROVIDER_BAD_GENERATION,
  /** A 2xx body that is unreadable or has no content. */
  PROVIDER_PARSE,
  /** A provider failure that fits no other code. */
  PROVIDER_OTHER,
  /** A test adapter ran out of script; never produced by the classifier. */
  NO_SCRIPTED_RESPONSE,
  /** The request as a whole failed local validation. */
  VALIDATION_INVALID_REQUEST,
  /** A message failed local validation. */
  VALIDATION_INVALID_MESSAGE,
  /** A tool definition failed local validation. */
  VALIDATION_INVALID_TOOL,
  /** A conversation thread failed local validation. */
  VALIDATION_INVALID_THREAD,
  /** A session failed local validation. */
  VALIDATION_INVALID_SESSION,
  /** The input that starts a session failed local validation. */
  VALIDATION_INVALID_SESSION_INPUT,
  /** Local validation found a capability that the model lacks. */
  VALIDATION_UNSUPPORTED_CAPABILITY,
  /** An image request failed local validation. */
  VALIDATION_INVALID_IMAGE_REQUEST,
  /** The caller cancelled. */
  USER_CANCELLED,
  /** A whole run used up its time budget. */
  EXECUTION_TIMEOUT,
  /** A paused run was not resumed in time. */
  CHECKPOINT_TIMEOUT,
  /** A required setting, such as a key, is absent. */
  CONFIG_MISSING,
  /** A host task crashed. */
  INTERNAL_PANIC,
  /** The sender of an awaited value went away. */
  INTERNAL_DROPPED_CHANNEL,
  /** Steps are pending and none can run. */
  INTERNAL_DEADLOCK,
  /** The runtime killed a host task. */
  INTERNAL_TASK_ABORTED,
  /** Any other host bug. */
  INTERNAL_OTHER,
  /** A workflow author's mistake with no finer code. */
  SCRIPT_ERROR,
  /** Scripts call each other too deeply. */
  SCRIPT_DEPTH_EXCEEDED,
  /** Output still failed validation after its retries; a partial result exists. */
  PARTIAL_RETRY_EXHAUSTED,
  /** The workflow chose to fail. */
  AUTHOR_RAISE,
  /** An agent made more tool calls than allowed. */
  TOOL_BUDGET_EXCEEDED,
  /** A tool approval came back in the wrong shape. */
  TOOL_APPROVAL_PROTOCOL,
  /** A tool was called with no tool registry attached. */
  TOOL_NO_REGISTRY,
  /** The tool itself failed. */
  TOOL_ERROR,
  /** A one-round agent asked for a second round of tools. */
  AGENT_TOOLS_DOUBLE_DISPATCH,
  /** A loop spent its total of output tokens. */
  LOOP_OUTPUT_BUDGET_EXCEEDED,
  /** Two checkpoints in one turn of a loop. */
  LOOP_MULTI_CHECKPOINT,
  /** Found before the call: the request would not fit, and compaction is off. */
  CONTEXT_OVERFLOW,
  /** Native compaction asked of a model without it. */
  CONTEXT_NATIVE_UNSUPPORTED,
  /** Still too large after every compaction step. */
  CONTEXT_COMPACTION_EXHAUSTED,
  /** A compaction threshold is out of range or repeated. */
  COMPACTION_THRESHOLD_INVALID,
  /** A custom compactor has the wrong signature. */
  COMPACTOR_SIGNATURE,
  /** A loop-only compaction step used outside a loop. */
  COMPACTION_LOOP_ONLY,
  /** A template's placeholder has no argument. */
  STD_FORMAT_MISSING,
  /** A template is malformed. */
  STD_FORMAT_SYNTAX,
  /** A script parsed text that is not JSON. */
  STD_JSON_PARSE,
  /** A script serialised a value with no JSON form. */
  STD_JSON_STRINGIFY,
  /** A script's regular expression is invalid. */
  STD_REGEX_INVALID,
  /** No finer code applies. */
  OTHER;

  private static final Map<dev.faultline.v1.ErrorCode, ErrorCode> BY_PROTO =
      ProtoEnums.byProto(values(), ErrorCode::toProto);

  private final dev.faultline.v1.ErrorCode proto =
      dev.faultline.v1.ErrorCode.valueOf("ERROR_CODE_" + name());
  private final CodeInfo info = CodeTable.of(proto);
  private final CodeTraits traits = info.getTraits();

  private final ErrorKind kind = ErrorKind.fromProto(traits.getKind(), ErrorKind.UNKNOWN);
  private final Action action = Action.fromProto(traits.getAction(), Action.REPORT);
  private final Scope scope = Scope.fromProto(traits.getScope(), Scope.REQUEST);

  /**
   * Returns the code for an {@code LLM-E-…} or {@code AKRIBES-E-…} string, spelled exactly. It is
   * empty for any other string, and for null.
   */
  public static Optional<ErrorCode> fromWire(@Nullable String wire) {
    return CodeTable.find(dev.faultline.v1.Dialect.DIALECT_UNSPECIFIED, wire).map(ErrorCode::of);
  }

  /** Returns the code for a dialect's word, spelled exactly, or empty where it has no such word. */
  public static Optional<ErrorCode> fromWire(Dialect dialect, @Nullable String word) {
    return CodeTable.find(dialect.proto, word).map(ErrorCode::of);
  }

  /** Returns the code for a contract value, or empty where it is unset or from a newer release. */
  public static Optional<ErrorCode> fromProto(dev.faultline.v1.ErrorCode proto) {
    return Optional.ofNullable(BY_PROTO.get(proto));
  }

  /** Does what {@link #parseRetryAfter(String, Clock)} does, on the system clock. */
  public static Optional<Duration> parseRetryAfter(@Nullable String message) {
    return parseRetryAfter(message, Clock.systemUTC());
  }

  /**
   * Finds a wait anywhere in a text: {@code Retry-After: 30}, {@code retry-after: <HTTP date>} or
   * prose such as {@code try again in 1m2.5s}. A date is measured from the clock, and a past one
   * gives zero.
   */
  public static Optional<Duration> parseRetryAfter(@Nullable String message, Clock clock) {
    return message == null
        ? Optional.empty()
        : Optional.ofNullable(RetryAfter.inText(message, clock::instant))
            .or(() -> Optional.ofNullable(ChineseWaits.inText(message)));
  }

  /** Returns the string to log and store, such as {@code LLM-E-PROVIDER-RATE-LIMIT}. */
  public String asWire() {
    return traits.getWire();
  }

  /** Returns the dialect's word, or its nearest one, or empty where it has none for this code. */
  public Optional<String> asWire(Dialect dialect) {
    return Optional.of(CodeTable.word(info, dialect.proto).getWord())
        .filter(word -> !word.isEmpty());
  }

  /** Returns this code's family. */
  public ErrorKind kind() {
    return kind;
  }

  /** Returns what the caller should do. */
  public Action action() {
    return action;
  }

  /** Returns the default; one fault's own {@link FaultException#scope()} can differ. */
  public Scope scope() {
    return scope;
  }

  /** Returns the default; one fault's own {@link FaultException#isRetryable()} can differ. */
  public boolean isRetryable() {
    return traits.hasBaseBackoffMs();
  }

  /** Returns the first delay of a backoff, or empty where the code is not retryable. */
  public Optional<Duration> baseBackoff() {
    return isRetryable()
        ? Optional.of(Duration.ofMillis(traits.getBaseBackoffMs()))
        : Optional.empty();
  }

  /** Returns one plain sentence that is safe to show an end user. */
  public String defaultUserMessage() {
    return traits.getUserMessage();
  }

  /** Returns the contract's value for this code. */
  public dev.faultline.v1.ErrorCode toProto() {
    return proto;
  }

  /** Returns this code with all its traits, as {@code ListCodes} gives it. */
  public CodeInfo info() {
    return info;
  }

  /** Starts a fault with this code, its wire string, kind, action and defaults. */
  public Fault.Builder newFault() {
    return CodeTable.newFault(info);
  }

  static ErrorCode of(CodeInfo code) {
    return Objects.requireNonNull(BY_PROTO.get(code.getCode()));
  }

  CodeTraits traits() {
    return traits;
  }
}
