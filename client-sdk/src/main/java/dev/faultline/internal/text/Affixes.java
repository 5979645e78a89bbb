package dev.faultline.internal.text;

/** A few fixed strings, any of which may stand at a given place in a text. */
public final class Affixes {
  private final String[] all;

  /** A bit for each one's first character, and for its last: these rule out most places at once. */
  private final long firsts;

  private final long lasts;

  /** None of them may be empty. */
  public Affixes(String... all) {
    this.all = all.clone();
    long firsts = 0;
    long lasts = 0;
    for (String each : all) {
      firsts |= 1L << each.charAt(0);
      lasts |= 1L << each.charAt(each.length() - 1);
    }
    this.firsts = firsts;
    this.lasts = lasts;
  }

  public boolean anyStartsAt(String text, int start) {
    if (start < text.length() && (firsts & 1L << text.charAt(start)) != 0) {
      for (String each : all) {
        if (text.startsWith(each, start)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean anyIs(String text) {
    if (!text.isEmpty() && (firsts & 1L << text.charAt(0)) != 0) {
      for (String each : all) {
        if (each.equals(text)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean anyEndsAt(String text, int end) {
    if (end > 0 && (lasts & 1L << text.charAt(end - 1)) != 0) {
      for (String each : all) {
        if (text.startsWith(each, end - each.length())) {
          return true;
        }
      }
    }
    return false;
  }
}
