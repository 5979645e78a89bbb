package dev.faultline.internal.words;

import dev.faultline.internal.text.Chars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds whole words and phrases in any letter case, in one pass. A capital also starts a word, so
 * {@code openai} is in {@code ChatOpenAIClient}, and {@code cohere} is not in {@code coherent}.
 */
public final class Phrases {
  private final List<String> phrases;
  private final Map<Integer, List<Integer>> byStart = new HashMap<>();

  /** Each phrase is in lower case, and has two characters or more. */
  public Phrases(List<String> phrases) {
    this.phrases = List.copyOf(phrases);
    for (int i = 0; i < phrases.size(); i++) {
      byStart.computeIfAbsent(startOf(phrases.get(i), 0), start -> new ArrayList<>()).add(i);
    }
  }

  public static Phrases of(String commaSeparated) {
    return new Phrases(List.of(commaSeparated.strip().split(",\\s+")));
  }

  public boolean anyIn(String text) {
    return firstListedIn(text) >= 0;
  }

  /** Returns the lowest index of a phrase that is in the text, or -1. */
  public int firstListedIn(String text) {
    int best = -1;
    for (int at = 0; at + 1 < text.length(); at++) {
      if (!isBoundary(text, at)) {
        continue;
      }
      for (int index : byStart.getOrDefault(startOf(text, at), List.of())) {
        String phrase = phrases.get(index);
        if ((best < 0 || index < best)
            && text.regionMatches(true, at, phrase, 0, phrase.length())
            && isBoundary(text, at + phrase.length())) {
          best = index;
        }
      }
    }
    return best;
  }

  private static boolean isBoundary(String text, int at) {
    if (at == 0 || at == text.length()) {
      return true;
    }
    char before = text.charAt(at - 1);
    char after = text.charAt(at);
    if (Chars.isLower(after)) {
      return !Chars.isLower(before) && !Chars.isUpper(before);
    }
    boolean capitalised = at + 1 < text.length() && Chars.isLower(text.charAt(at + 1));
    return !Chars.isUpper(after) || !Chars.isUpper(before) || capitalised;
  }

  private static int startOf(String text, int at) {
    return Character.toLowerCase(text.charAt(at)) * 65_599
        + Character.toLowerCase(text.charAt(at + 1));
  }
}
