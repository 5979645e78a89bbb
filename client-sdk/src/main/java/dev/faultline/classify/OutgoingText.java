package dev.faultline.classify;

import dev.faultline.FieldError;
import dev.faultline.Remedy;
import dev.faultline.internal.text.Chars;
import dev.faultline.internal.text.UnsafeCharacters;
import dev.faultline.internal.wire.PathText;
import dev.faultline.redact.Redaction;
import dev.faultline.redact.Redactor;
import dev.faultline.redact.Secrets;
import dev.faultline.v1.FaultOrBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Makes strangers' text fit to leave: redacted first, so that a cut never exposes part of a key.
 */
final class OutgoingText {
  private static final int PREVIEW = 200;
  private static final int MESSAGE = 1000;
  private static final int NAME = 200;

  /** How far past a cut the redactor looks, so that it knows a secret which straddles the cut. */
  private static final int MARGIN = 128;

  private static final int MAX_WINDOW = 64 << 10;

  private static final OutgoingText PLAIN = new OutgoingText(Redaction.STANDARD);

  private final Redaction redaction;

  private OutgoingText(Redaction redaction) {
    this.redaction = redaction;
  }

  /** For the texts of a fault whose code, model, request id and strictness are set. */
  static OutgoingText of(FaultOrBuilder fault) {
    return new OutgoingText(Redaction.of(fault));
  }

  /** The first 200 code points, with their line breaks. */
  String preview(String body) {
    return redaction.isStrict() ? "" : redacted(body, PREVIEW);
  }

  /** One line. */
  String message(String text) {
    return redaction.isStrict() && redaction.isOfOutput() ? "" : oneLine(redacted(text, MESSAGE));
  }

  /** A short text from the provider, such as its code. */
  String label(String text) {
    return text.isEmpty() ? text : oneLine(redacted(text, NAME));
  }

  dev.faultline.v1.FieldError fieldError(FieldError error) {
    // A step can be a map's key, which is the caller's own text.
    return PathText.fieldError(
        error.path(), redaction::applyToName, redaction.apply(error.reason()));
  }

  /** Returns null where a name in it has to be redacted, and so is of no use to a program. */
  dev.faultline.v1.@Nullable Remedy remedy(Remedy remedy) {
    String parameter = remedy.parameter();
    return label(parameter).equals(parameter) && label(remedy.value()).equals(remedy.value())
        ? dev.faultline.v1.Remedy.newBuilder()
            .setKind(remedy.kind().toProto())
            .setParameter(parameter)
            .setValue(remedy.value())
            .build()
        : null;
  }

  /** One line that belongs to no fault. */
  static String line(String text) {
    return PLAIN.message(text);
  }

  /** A name that the caller gave, or an id. */
  static String name(String text) {
    return PLAIN.label(text);
  }

  /** A caller that sends the key in place of its variable's name must not get it logged. */
  static String variableName(String name) {
    boolean plain = true;
    for (int i = 0, run = 0; i < name.length(); i++) {
      run = Chars.isAlphanumericInAnyScript(name.charAt(i)) ? run + 1 : 0;
      plain &= run < 28;
    }
    return plain ? name(name) : Redactor.redactValue("apiKey", name);
  }

  private String redacted(String text, int codePoints) {
    int margin = MARGIN + Secrets.longest();
    for (int window = codePoints + margin; ; window *= 4) {
      boolean whole = window >= text.length();
      String clean = redaction.apply(whole ? text : text.substring(0, window));
      if (whole && clean.length() <= codePoints) {
        return clean;
      }
      int count = clean.codePointCount(0, clean.length());
      if (whole || count >= codePoints + margin || window > MAX_WINDOW) {
        return count <= codePoints
            ? clean
            : clean.substring(0, clean.offsetByCodePoints(0, codePoints));
      }
    }
  }

  /** Control characters could forge a line of a log, or drive a terminal. */
  private static String oneLine(String text) {
    int first = 0;
    while (first < text.length() && !UnsafeCharacters.includes(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder line = new StringBuilder(text.length()).append(text, 0, first);
    for (int i = first; i < text.length(); i++) {
      if (!UnsafeCharacters.includes(text.charAt(i))) {
        line.append(text.charAt(i));
      } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return line.toString().strip();
  }
}
