package dev.faultline.classify;

import dev.faultline.ErrorCode;
import dev.faultline.FieldError;
import dev.faultline.ValidationException;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.HttpResponse;
import dev.faultline.v1.TransportFailure;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells a wrong call from a report of a failure. */
final class Requests {
  // The most that the tags and lengths of a field or a header take, and more fields than there are.
  private static final int FRAMING_BYTES = 18;
  private static final int FIELDS = 32;

  private Requests() {}

  /** Returns why the request cannot be classified, or null if it can. */
  static @Nullable ValidationException problem(
      ClassifyRequest request, int maxBytes, int maxHeaders) {
    // In the order in which a server can tell, so that it names the same cause.
    Map<String, String> map = request.getHttp().getHeadersMap();
    int bytes = mostBytes(request, map) <= maxBytes ? 0 : request.getSerializedSize();
    if (bytes > maxBytes) {
      return invalid("failure", "too_large", bytes + " bytes is over the limit of " + maxBytes);
    }
    int headers = map.size();
    if (headers > maxHeaders) {
      return invalid("http.headers", "too_many", headers + " is over the limit of " + maxHeaders);
    }
    if (request.getFailureCase() == ClassifyRequest.FailureCase.FAILURE_NOT_SET) {
      return invalid("failure", "required", "set one of http, transport and text");
    }
    int status = request.getHttp().getStatus();
    return request.hasHttp() && (status < 100 || status > 599)
        ? invalid("http.status", "out_of_range", status + " is outside 100 to 599")
        : null;
  }

  /** The exact size takes a pass over the text, and most requests are nowhere near the limit. */
  private static long mostBytes(ClassifyRequest request, Map<String, String> headers) {
    HttpResponse http = request.getHttp();
    TransportFailure transport = request.getTransport();
    long characters =
        (long) request.getId().length()
            + request.getProvider().length()
            + request.getModel().length()
            + request.getApiKeyEnv().length()
            + request.getText().length()
            + http.getStatusText().length()
            + http.getBody().length()
            + transport.getType().length()
            + transport.getMessage().length();
    if (!headers.isEmpty()) {
      for (Map.Entry<String, String> header : headers.entrySet()) {
        characters += (long) header.getKey().length() + header.getValue().length();
      }
    }
    return 3 * characters
        + (long) FRAMING_BYTES * (FIELDS + headers.size())
        + http.getBodyBytes().size()
        + request.getRetry().getSerializedSize()
        + request.getObservedAt().getSerializedSize()
        + request.getUnknownFields().getSerializedSize()
        + http.getUnknownFields().getSerializedSize()
        + transport.getUnknownFields().getSerializedSize();
  }

  private static ValidationException invalid(String path, String reason, String detail) {
    return ValidationException.builder(
            ErrorCode.VALIDATION_INVALID_REQUEST, List.of(FieldError.of(path, reason)))
        .message("invalid ClassifyRequest: " + path + ": " + detail)
        .build();
  }
}
