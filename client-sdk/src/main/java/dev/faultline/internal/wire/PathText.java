package dev.faultline.internal.wire;

import dev.faultline.redact.Redactor;
import dev.faultline.v1.FieldError;
import dev.faultline.v1.PathSegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A field's path as steps (names and indices), as text, and as the contract's message. */
public final class PathText {
  private static final int MAX_INDEX_DIGITS = 9;

  private PathText() {}

  /** Reads {@code messages[0].role} or {@code messages.0.role}. */
  public static List<Object> parse(String path) {
    List<Object> steps = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= path.length(); i++) {
      if (i == path.length() || isSeparator(path.charAt(i))) {
        if (i > start) {
          steps.add(step(path.substring(start, i)));
        }
        start = i + 1;
      }
    }
    return steps;
  }

  public static String print(List<Object> steps) {
    StringBuilder text = new StringBuilder();
    for (Object step : steps) {
      if (step instanceof Integer) {
        text.append('[').append(step).append(']');
      } else {
        text.append(text.isEmpty() ? "" : ".").append(step);
      }
    }
    return text.toString();
  }

  public static List<Object> steps(FieldError error) {
    List<Object> steps = new ArrayList<>();
    for (PathSegment segment : error.getPathList()) {
      steps.add(segment.hasIndex() ? (Object) segment.getIndex() : segment.getName());
    }
    return steps;
  }

  /** With credentials redacted. */
  public static FieldError fieldError(List<Object> steps, String reason) {
    return fieldError(steps, Redactor::redact, Redactor.redact(reason));
  }

  /** The same with another redaction of names, for a reason that has had its own. */
  public static FieldError fieldError(
      List<Object> steps, UnaryOperator<String> redaction, String cleanReason) {
    FieldError.Builder error = FieldError.newBuilder().setReason(cleanReason);
    for (Object step : steps) {
      error.addPath(
          step instanceof Integer index
              ? PathSegment.newBuilder().setIndex(index)
              : PathSegment.newBuilder().setName(redaction.apply((String) step)));
    }
    return error.build();
  }

  private static boolean isSeparator(char c) {
    return c == '.' || c == '[' || c == ']';
  }

  private static Object step(String text) {
    boolean index = text.length() <= MAX_INDEX_DIGITS;
    for (int i = 0; index && i < text.length(); i++) {
      index = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return index ? (Object) Integer.valueOf(text) : text;
  }
}
