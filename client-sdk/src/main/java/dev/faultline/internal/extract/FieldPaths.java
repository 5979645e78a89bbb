package dev.faultline.internal.extract;

import dev.faultline.FieldError;
import dev.faultline.internal.read.Evidence;
import dev.faultline.internal.text.CharClass;
import java.util.List;
import java.util.Set;

/** Finds the fields of the request that are at fault. */
public final class FieldPaths {
  /** A path in prose counts only where it begins at a field that requests are known to have. */
  private static final Set<String> ROOTS =
      Set.of(
          "messages",
          "input",
          "contents",
          "tools",
          "system",
          "thinking",
          "tool_choice",
          "toolConfig",
          "max_tokens",
          "temperature",
          "top_p",
          "top_k",
          "stop_sequences",
          "response_format",
          "output_config",
          "metadata",
          "generation_config",
          "generationConfig",
          "inferenceConfig",
          "reasoning",
          "functions",
          "context_management");

  private static final String[] PATH_ENDS = {": ", "'", "`"};
  private static final String GOOGLE_ROOT = "GenerateContentRequest.";
  private static final int MAX_REASON_LENGTH = 300;
  private static final CharClass IN_PATH = CharClass.alphanumericOr("_.[]");

  private FieldPaths() {}

  /** The reason is the provider's message, which the caller has redacted. */
  public static List<FieldError> find(Evidence evidence, String message) {
    if (!evidence.fieldErrors().isEmpty()) {
      return evidence.fieldErrors();
    }
    if (!evidence.param().isEmpty()) {
      return error(evidence.param(), message);
    }
    // A path stands before a colon, or inside quotes.
    for (String mark : PATH_ENDS) {
      for (int end = message.indexOf(mark);
          end > 0 && end < MAX_REASON_LENGTH;
          end = message.indexOf(mark, end + 1)) {
        boolean labels = mark.length() > 1;
        String path = pathBefore(message, end, labels);
        if (!path.isEmpty()) {
          return error(path, labels ? message.substring(end + mark.length()) : message);
        }
      }
    }
    return List.of();
  }

  private static String pathBefore(String message, int end, boolean labels) {
    int start = IN_PATH.runStart(message, end, 0);
    start += message.startsWith(GOOGLE_ROOT, start) ? GOOGLE_ROOT.length() : 0;
    int rootEnd = start;
    while (rootEnd < end && message.charAt(rootEnd) != '.' && message.charAt(rootEnd) != '[') {
      rootEnd++;
    }
    boolean isPath =
        (rootEnd + 1 < end || (labels && start == 0))
            && ROOTS.contains(message.substring(start, rootEnd));
    return isPath ? message.substring(start, end) : "";
  }

  private static List<FieldError> error(String path, String reason) {
    int end = Math.min(reason.length(), MAX_REASON_LENGTH);
    return List.of(
        FieldError.of(path, end < reason.length() ? reason.substring(0, end) + "…" : reason));
  }
}
