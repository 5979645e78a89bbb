package dev.faultline.internal.rules;

import dev.faultline.ErrorCode;
import dev.faultline.internal.read.EnvelopeField;
import dev.faultline.internal.reply.ReplyTerm;
import dev.faultline.v1.ClassifyRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One provider, as its file states it. {@code docs/rules.md} describes each field. */
public record Provider(
    String id,
    String file,
    Kind kind,
    Identity identity,
    List<String> requestIdHeaders,
    Map<String, WaitUnit> waitHeaders,
    Map<String, EnvelopeField> envelope,
    Map<ReplyTerm, List<String>> reply,
    List<ProviderExample> examples) {

  /** Where a hint or a text names several providers, the earliest kind is the one called. */
  enum Kind {
    ROUTER,
    PLATFORM,
    LAB,
    /** A lab whose API and SDK also serve for calling the others. */
    PROTOCOL
  }

  /** The unit of a bare number in a header that holds a wait. */
  public enum WaitUnit {
    SECONDS,
    MILLIS
  }

  /** What gives the provider away. The names are squashed, and the rest in lower case. */
  record Identity(
      List<String> names,
      List<String> hosts,
      List<String> links,
      List<String> marks,
      List<String> models,
      List<String> ownFields) {}

  /** An input, and what it must get: no code means no failure, and a fact is checked if given. */
  public record ProviderExample(
      int line,
      Supplier<ClassifyRequest> request,
      @Nullable ErrorCode code,
      @Nullable String requestId,
      @Nullable Duration statedWait) {}
}
