package dev.faultline.redact;

import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;

/**
 * Removes credentials from text, in one pass: providers' key formats, bearer tokens, JWTs, AWS
 * keys, keys and passwords in URLs, the values of echoed key headers, and the named {@link
 * Secrets}.
 */
public final class Redactor {
  static final String MASK = "[REDACTED]";

  private static final CharClass WORD_OR_ESCAPE = CharClass.alphanumericOr("\\%");

  private final String text;
  private final StringBuilder out = new StringBuilder(0);
  private int copied;

  private Redactor(String text) {
    this.text = text;
  }

  /**
   * Returns the text with each credential replaced by {@code [REDACTED]}. A lone surrogate, which
   * protobuf cannot carry, becomes U+FFFD. Redacting again changes nothing.
   */
  public static String redact(String text) {
    String masked = Secrets.mask(text);
    int trigger = Triggers.next(masked, 0);
    return trigger == masked.length() ? masked : new Redactor(masked).run(trigger);
  }

  /** Redacts the value of a header or setting: all of it, where the name is a credential's. */
  public static String redactValue(String name, String value) {
    return NamedSecrets.isCredentialName(name) && !value.isEmpty() ? MASK : redact(value);
  }

  private String run(int firstTrigger) {
    int done = 0;
    for (int trigger = firstTrigger; trigger < text.length(); ) {
      // Back to the start of the word, and over an escape that may end in its first letters.
      int i =
          WORD_OR_ESCAPE.runStart(text, Math.max(done, trigger - Triggers.MAX_LENGTH + 1), done);
      // What ends a name is left to the next search: it can begin an escape that runs into another.
      do {
        i = step(i);
      } while (i < trigger);
      done = i;
      trigger = Triggers.next(text, done);
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).toString();
  }

  /** Reads one word or separator, and returns where the next begins. */
  private int step(int i) {
    char c = text.charAt(i);
    if (Chars.isAlphanumeric(c)) {
      return word(i);
    } else if (c == ':' && text.startsWith("//", i + 1)) {
      return mask(NamedSecrets.urlPassword(text, i + 3), i + 3);
    } else if (c == '-' && text.startsWith("-----BEGIN ", i)) {
      return mask(KeyFormats.privateKey(text, i), i + 1);
    }
    return Character.isSurrogate(c) ? surrogate(i) : i + separatorLength(c, i);
  }

  private int word(int start) {
    int end = CharClass.ALPHANUMERIC.runEnd(text, start + 1);
    Span secret = KeyFormats.at(text, start, end);
    return mask(secret.isEmpty() ? NamedSecrets.after(text, start, end) : secret, end);
  }

  /**
   * An escape such as {@code \n} or {@code %20} ends a word, though it ends in a letter or digit.
   */
  private int separatorLength(char c, int i) {
    if (c == '\\' && i + 1 < text.length() && "nrt".indexOf(text.charAt(i + 1)) >= 0) {
      return 2;
    }
    if (c == '\\'
        && text.startsWith("u00", i + 1)
        && i + 5 < text.length()
        && "23".indexOf(text.charAt(i + 4)) >= 0
        && Character.digit(text.charAt(i + 5), 16) >= 0) {
      return 6;
    }
    boolean encoded =
        c == '%'
            && i + 2 < text.length()
            && "23".indexOf(text.charAt(i + 1)) >= 0
            && Character.digit(text.charAt(i + 2), 16) >= 0;
    return encoded ? 3 : 1;
  }

  private int surrogate(int i) {
    if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
      return i + 2;
    }
    out.append(text, copied, i).append('\uFFFD');
    copied = i + 1;
    return copied;
  }

  /** Returns where to go on: after the secret, or at {@code otherwise} where there is none. */
  private int mask(Span secret, int otherwise) {
    if (secret.isEmpty()) {
      return otherwise;
    }
    // What lies between a name and its value is passed over, but can hold a key of its own.
    String between =
        otherwise < secret.start() ? redact(text.substring(otherwise, secret.start())) : "";
    out.append(text, copied, Math.min(otherwise, secret.start())).append(between).append(MASK);
    copied = secret.end();
    return copied;
  }
}
