package dev.faultline.internal.text;

/** A set of characters, which is tested in one step where they are ASCII. */
public final class CharClass {
  private static final CharClass EMPTY = new CharClass(new boolean[0x80], "");

  /** ASCII's letters and digits. */
  public static final CharClass ALPHANUMERIC =
      of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");

  private final boolean[] ascii;
  private final String others;

  private CharClass(boolean[] ascii, String others) {
    this.ascii = ascii;
    this.others = others;
  }

  public static CharClass of(String members) {
    return EMPTY.or(members);
  }

  public static CharClass alphanumericOr(String members) {
    return ALPHANUMERIC.or(members);
  }

  private CharClass or(String members) {
    boolean[] both = ascii.clone();
    StringBuilder foreign = new StringBuilder(others);
    for (int i = 0; i < members.length(); i++) {
      char c = members.charAt(i);
      if (c < 0x80) {
        both[c] = true;
      } else {
        foreign.append(c);
      }
    }
    return new CharClass(both, foreign.toString());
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
