package dev.faultline.clients;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.faultline.v1.ClassifyRequest;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a provider's response back together from what a client library's exception kept of it. */
final class LibraryExceptions {
  private static final Map<String, Function<LibraryObject, Optional<ClassifyRequest.Builder>>>
      READERS =
          Map.of(
              "dev.faultline.adapter.AttemptException",
              e -> e.call("report").as(ClassifyRequest.class).map(ClassifyRequest::toBuilder),
              "com.openai.errors.OpenAIServiceException",
              LibraryExceptions::openAi,
              "com.anthropic.errors.AnthropicServiceException",
              LibraryExceptions::anthropic,
              "com.google.genai.errors.ApiException",
              LibraryExceptions::googleGenAi,
              "software.amazon.awssdk.awscore.exception.AwsServiceException",
              LibraryExceptions::aws,
              "dev.langchain4j.exception.HttpException",
              LibraryExceptions::langChain4j,
              "org.springframework.ai.retry.TransientAiException",
              LibraryExceptions::springAi,
              "org.springframework.ai.retry.NonTransientAiException",
              LibraryExceptions::springAi,
              "org.springframework.web.client.RestClientResponseException",
              e -> springWeb(e, "getResponseHeaders"),
              "org.springframework.web.reactive.function.client.WebClientResponseException",
              e -> springWeb(e, "getHeaders"));

  // Spring Boot's error handler writes "HTTP 429 - body", and Spring AI's own "429 - body".
  private static final Pattern SPRING_AI_PREFIX = Pattern.compile("(?:HTTP )?([1-5][0-9]{2}) - ");

  private static final String GOOGLE_DETAILS = "\nDetails: ";

  private static final Gson JSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private LibraryExceptions() {}

  /** Empty where the exception is of no known library, or holds no response. */
  static Optional<ClassifyRequest.Builder> report(Throwable failure) {
    for (Class<?> type = failure.getClass(); type != null; type = type.getSuperclass()) {
      var reader = READERS.get(type.getName());
      if (reader != null) {
        return reader.apply(new LibraryObject(failure));
      }
    }
    return Optional.empty();
  }

  private static Optional<ClassifyRequest.Builder> openAi(LibraryObject e) {
    // The library keeps only what stood under "error".
    String body = jsonValue(e.call("body")).map(error -> json(Map.of("error", error))).orElse("");
    return response(e.call("statusCode"), namedHeaders(e.call("headers")), body);
  }

  private static Optional<ClassifyRequest.Builder> anthropic(LibraryObject e) {
    // A body that was not JSON is kept as a JSON string.
    String body =
        jsonValue(e.call("body")).map(v -> v instanceof String raw ? raw : json(v)).orElse("");
    return response(e.call("statusCode"), namedHeaders(e.call("headers")), body);
  }

  private static Optional<ClassifyRequest.Builder> googleGenAi(LibraryObject e) {
    // Only the exceptions of the Interactions API keep the body and the headers.
    String body = e.call("bodyAsString").as(String.class).orElseGet(() -> googleEnvelope(e));
    return response(e.call("code"), map(e.call("headers").call("map")), body);
  }

  /** The library appends the details to the message, one JSON object on each line. */
  private static String googleEnvelope(LibraryObject e) {
    String message = HttpReports.cut(e.call("message").text());
    Map<String, Object> error = new LinkedHashMap<>();
    e.call("code").as(Integer.class).ifPresent(code -> error.put("code", code));
    error.put("message", message);
    error.put("status", e.call("status").text());
    int marker = message.lastIndexOf(GOOGLE_DETAILS);
    if (marker >= 0) {
      try {
        String lines = message.substring(marker + GOOGLE_DETAILS.length());
        error.put("details", lines.lines().map(l -> JSON.fromJson(l, Map.class)).toList());
        error.put("message", message.substring(0, marker));
      } catch (JsonParseException notDetails) {
        // They are the provider's own words, and stay in the message.
      }
    }
    return json(Map.of("error", error));
  }

  private static Optional<ClassifyRequest.Builder> aws(LibraryObject e) {
    LibraryObject details = e.call("awsErrorDetails");
    Map<Object, Object> headers =
        new LinkedHashMap<>(map(details.call("sdkHttpResponse").call("headers")));
    String code = details.call("errorCode").text();
    if (!code.isEmpty()
        && headers.keySet().stream()
            .noneMatch(name -> "x-amzn-errortype".equalsIgnoreCase(name.toString()))) {
      headers.put("x-amzn-errortype", code);
    }
    String body =
        utf8(details.call("rawResponse").call("asByteArray"))
            .orElseGet(() -> json(Map.of("message", details.call("errorMessage").text())));
    return response(e.call("statusCode"), headers, body);
  }

  private static Optional<ClassifyRequest.Builder> langChain4j(LibraryObject e) {
    return response(e.call("statusCode"), Map.of(), e.call("getMessage").text());
  }

  private static Optional<ClassifyRequest.Builder> springAi(LibraryObject e) {
    String message = e.call("getMessage").text();
    Matcher prefix = SPRING_AI_PREFIX.matcher(message);
    return prefix.lookingAt()
        ? Optional.of(
            HttpReports.of(
                Integer.parseInt(prefix.group(1)), Map.of(), message.substring(prefix.end())))
        : Optional.empty();
  }

  private static Optional<ClassifyRequest.Builder> springWeb(
      LibraryObject e, String headersMethod) {
    Map<?, ?> headers = map(e.call(headersMethod).call("toSingleValueMap"));
    byte[] body = e.call("getResponseBodyAsByteArray").as(byte[].class).orElse(new byte[0]);
    return e.call("getStatusCode")
        .call("value")
        .as(Integer.class)
        // WebClient also wraps a connection that broke under a 200: its cause says more.
        .filter(status -> !HttpReports.isSuccess(status))
        .map(status -> HttpReports.of(status, headers, body));
  }

  private static Optional<ClassifyRequest.Builder> response(
      LibraryObject status, Map<?, ?> original, String body) {
    // The library has decoded the body, and of a stream it kept one event.
    Map<?, ?> headers = new LinkedHashMap<>(original);
    headers
        .keySet()
        .removeIf(name -> String.valueOf(name).toLowerCase(Locale.ROOT).startsWith("content-"));
    return status
        .as(Integer.class)
        .filter(code -> code > 0 && !(HttpReports.isSuccess(code) && body.isEmpty()))
        .map(code -> HttpReports.of(code, headers, HttpReports.cut(body)));
  }

  /** The header class that openai-java and anthropic-java each have a copy of. */
  private static Map<?, ?> namedHeaders(LibraryObject headers) {
    Map<Object, Object> all = new LinkedHashMap<>();
    if (headers.call("names").value() instanceof Collection<?> names) {
      for (Object name : names) {
        headers.call("values", name).as(Object.class).ifPresent(values -> all.put(name, values));
      }
    }
    return all;
  }

  /** Likewise their JSON value, as maps, lists and scalars. */
  private static Optional<Object> jsonValue(LibraryObject value) {
    return value.call("convert", Object.class).as(Object.class);
  }

  private static Map<?, ?> map(LibraryObject value) {
    return value.value() instanceof Map<?, ?> map ? map : Map.of();
  }

  private static Optional<String> utf8(LibraryObject bytes) {
    return bytes.as(byte[].class).map(body -> new String(body, StandardCharsets.UTF_8));
  }

  private static String json(Object value) {
    return JSON.toJson(value);
  }
}
