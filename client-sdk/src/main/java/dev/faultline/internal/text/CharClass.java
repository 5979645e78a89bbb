package dev.faultline.internal.text;

/** A set of characters, which is tested in one step where they are ASCII. */
public final class CharClass {
  /** ASCII's letters and digits. */
  public static final CharClass ALPHANUMERIC = alphanumericOr("");

  private final boolean[] ascii = new boolean[0x80];
  private final String others;

  private CharClass(String members, boolean alphanumeric) {
    for (char c = 0; c < ascii.length; c++) {
      ascii[c] = members.indexOf(c) >= 0 || (alphanumeric && Chars.isAlphanumeric(c));
    }
    others = members;
  }

  public static CharClass of(String members) {
    return new CharClass(members, false);
  }

  public static CharClass alphanumericOr(String members) {
    return new CharClass(members, true);
  }

  public boolean has(char c) {
    return c < 0x80 ? ascii[c] : others.indexOf(c) >= 0;
  }

  /** False outside the text. */
  public boolean isAt(String text, int i) {
    return has(Chars.at(text, i));
  }

  /** Where the run of these characters that begins here ends. */
  public int runEnd(String text, int from) {
    return runEnd(text, from, text.length());
  }

  /** The same, but never past the limit. */
  public int runEnd(String text, int from, int limit) {
    int end = Math.min(limit, text.length());
    int i = from;
    while (i < end && has(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Where the run that ends here begins, but never before the limit. */
  public int runStart(String text, int end, int limit) {
    int i = end;
    while (i > limit && has(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }
}
