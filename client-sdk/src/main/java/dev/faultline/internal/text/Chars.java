package dev.faultline.internal.text;

/** Tests of one character. They are of ASCII alone, unless their names say otherwise. */
public final class Chars {
  private static final boolean[] ALPHANUMERIC = new boolean[0x80];

  static {
    for (char c = 0; c < ALPHANUMERIC.length; c++) {
      ALPHANUMERIC[c] = isLetter(c) || isDigit(c);
    }
  }

  private Chars() {}

  /** The character at a place, or 0 outside the text. */
  public static char at(String text, int i) {
    return i >= 0 && i < text.length() ? text.charAt(i) : 0;
  }

  public static boolean isDigit(char c) {
    return (char) (c - '0') < 10;
  }

  public static boolean isLower(char c) {
    return (char) (c - 'a') < 26;
  }

  public static boolean isUpper(char c) {
    return (char) (c - 'A') < 26;
  }

  public static boolean isLetter(char c) {
    return isLower((char) (c | 0x20));
  }

  public static boolean isAlphanumeric(char c) {
    return c < 0x80 && ALPHANUMERIC[c];
  }

  public static boolean isDigit(String text, int i) {
    return isDigit(at(text, i));
  }

  public static boolean isAlphanumeric(String text, int i) {
    return isAlphanumeric(at(text, i));
  }

  public static boolean hasDigit(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** As {@link Character#isLetter}, and quicker for ASCII. */
  public static boolean isLetterInAnyScript(char c) {
    return c < 0x80 ? isLetter(c) : Character.isLetter(c);
  }

  /** As {@link Character#isLetterOrDigit}, and quicker for ASCII. */
  public static boolean isAlphanumericInAnyScript(char c) {
    return c < 0x80 ? ALPHANUMERIC[c] : Character.isLetterOrDigit(c);
  }
}
