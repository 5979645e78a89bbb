package dev.faultline.internal.extract;

import dev.faultline.internal.read.Evidence;
import dev.faultline.internal.read.Headers;
import dev.faultline.internal.rules.Fact;
import dev.faultline.internal.rules.ScannedEvidence;
import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import dev.faultline.internal.words.TextSpan;
import java.util.List;

/**
 * Finds the provider's id for a request: in a header, else a field, else the message, else a
 * trace's.
 */
public final class RequestIds {
  /** Anyone may add these, a proxy too, so they come after a provider's own. */
  private static final List<String> COMMON_HEADERS =
      List.of("request-id", "x-request-id", "x-kong-request-id");

  private static final int MAX_LENGTH = 128;
  private static final int MIN_OPAQUE_LENGTH = 6;
  private static final int MAX_GAP = 8;
  private static final int DIFY_ID_LENGTH = 10;
  private static final CharClass IN_ID = CharClass.alphanumericOr("-_:.@");
  private static final CharClass AFTER_CUE = CharClass.of(" \u00a0:=：#\"'`\n");

  private RequestIds() {}

  /** Returns an empty string where there is none. */
  public static String find(ScannedEvidence reading, String hint) {
    Evidence evidence = reading.evidence();
    String header = evidence.headers().size() == 0 ? "" : inHeaders(reading, hint);
    if (!header.isEmpty()) {
      return header;
    }
    if (isId(evidence.requestId())) {
      return evidence.requestId();
    }
    String stated = inProse(reading, Fact.REQUEST_ID_CUE);
    if (!stated.isEmpty()) {
      return stated;
    }
    // Cohere and Together name it plainly "id"; in a reply, that is the completion's.
    String id = evidence.errorId();
    if (evidence.status() >= 400
        && id.length() >= 16
        && isId(id)
        && !id.startsWith("chatcmpl")
        && id.indexOf('_') < 0) {
      return id;
    }
    id = evidence.headers().get("x-debug-trace-id");
    if (isId(id)) {
      return id;
    }
    return isOpaque(evidence.traceId()) ? evidence.traceId() : inProse(reading, Fact.TRACE_ID_CUE);
  }

  private static String inHeaders(ScannedEvidence reading, String hint) {
    Headers headers = reading.evidence().headers();
    String id = firstOf(reading.providers().requestIdHeaders(hint), headers);
    // A gateway passes on the headers of whichever provider it called.
    for (String name : id.isEmpty() ? reading.providers().requestIdHeaders() : List.<String>of()) {
      if (isId(headers.get(name)) && !COMMON_HEADERS.contains(name)) {
        return headers.get(name);
      }
    }
    return id.isEmpty() ? firstOf(COMMON_HEADERS, headers) : id;
  }

  private static String firstOf(List<String> names, Headers headers) {
    for (String name : names) {
      String id = headers.get(name);
      if (isId(id)) {
        return id;
      }
    }
    return "";
  }

  /** Finds "request ID x", "RequestId: x", "request_id=x", "[ReqId: x]" or "请求 ID: x". */
  private static String inProse(ScannedEvidence reading, Fact cues) {
    for (TextSpan cue : reading.places(cues)) {
      String id = after(cue.text(), cue.end());
      // Dify puts a short "req_id" of its own before every error.
      if (!id.isEmpty()
          && !(cue.text().startsWith("req_id", cue.start()) && id.length() == DIFY_ID_LENGTH)) {
        return id;
      }
    }
    return "";
  }

  private static String after(String text, int cueEnd) {
    int start = text.startsWith(" is ", cueEnd) ? cueEnd + " is".length() : cueEnd;
    start = AFTER_CUE.runEnd(text, start, cueEnd + MAX_GAP);
    int end = IN_ID.runEnd(text, start, start + MAX_LENGTH + 1);
    while (end > start && ".:".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    String id = text.substring(start, end);
    boolean masked = text.startsWith("*", end) || text.startsWith("…", end);
    return start > cueEnd && isOpaque(id) && !masked ? id : "";
  }

  private static boolean isOpaque(String id) {
    return id.length() >= MIN_OPAQUE_LENGTH
        && isId(id)
        && (id.startsWith("req_") || Chars.hasDigit(id, 0, id.length()));
  }

  private static boolean isId(String id) {
    if (id.length() < 2 || id.length() > MAX_LENGTH) {
      return false;
    }
    for (int i = IN_ID.runEnd(id, 0); i < id.length(); i = IN_ID.runEnd(id, i + 1)) {
      if (id.charAt(i) != '=' && !(id.charAt(i) == '/' && joinsHex(id, i))) {
        return false;
      }
    }
    return !id.equalsIgnoreCase("unknown") && !id.equalsIgnoreCase("none");
  }

  /** Oracle's ids are runs of hex with slashes between, unlike a path or "N/A". */
  private static boolean joinsHex(String id, int slash) {
    return slash >= MIN_OPAQUE_LENGTH
        && slash + 1 < id.length()
        && Character.digit(id.charAt(slash - 1), 16) >= 0
        && Character.digit(id.charAt(slash + 1), 16) >= 0;
  }
}
