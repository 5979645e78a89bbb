package dev.faultline.internal.rules;

import dev.faultline.internal.read.Evidence;
import dev.faultline.internal.read.Passage;
import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import java.util.List;

/** What a rule's {@code providers} stands for: all of one provider's names, and its hosts. */
record ProviderName(List<String> names, List<String> hosts) {
  /** A shorter name turns up inside others by chance, so it must be a word or begin the hint. */
  private static final int SHORTEST_PART = 5;

  private static final int SHORTEST_PREFIX = 4;
  private static final CharClass SQUASHED = CharClass.of("abcdefghijklmnopqrstuvwxyz0123456789");

  /** Whether the caller's hint, the envelope or a link in the message names this provider. */
  boolean sent(String hint, Evidence evidence) {
    if (names.contains(evidence.envelopeProvider())
        || names.contains(hint)
        || isIn(hint, squash(hint))) {
      return true;
    }
    for (Passage passage : evidence.passages()) {
      String text = passage.said();
      boolean linked = text.indexOf('/') >= 0;
      for (int i = 0; linked && i < hosts.size(); i++) {
        if (text.contains(hosts.get(i))) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isIn(String hint, String squashed) {
    for (String name : names) {
      int at = squashed.indexOf(name);
      if (name.equals(squashed)
          || (at >= 0
              && !name.isEmpty()
              && (name.length() >= (at == 0 ? SHORTEST_PREFIX : SHORTEST_PART)
                  || isWordOf(name, hint)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWordOf(String word, String hint) {
    for (int i = 0; i + word.length() <= hint.length(); i++) {
      int end = i + word.length();
      if (hint.regionMatches(true, i, word, 0, word.length())
          && !Chars.isLetter(Chars.at(hint, i - 1))
          && !Chars.isLetter(Chars.at(hint, end))) {
        return true;
      }
    }
    return false;
  }

  /** "Z.AI", "z-ai" and "zai" are one name. */
  static String squash(String name) {
    if (SQUASHED.runEnd(name, 0) == name.length()) {
      return name;
    }
    StringBuilder squashed = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (Chars.isAlphanumericInAnyScript(name.charAt(i))) {
        squashed.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return squashed.toString();
  }
}
