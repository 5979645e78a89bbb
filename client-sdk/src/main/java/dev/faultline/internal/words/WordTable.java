package dev.faultline.internal.words;

import dev.faultline.internal.text.CharClass;

/**
 * A map from an ASCII word, in any letter case, to a positive int. A word is looked up where it
 * stands in its text, and an absent one gives 0.
 */
public final class WordTable {
  private final LongMap byHash = new LongMap();
  private final CharClass ignored;

  /** The given characters do not count, wherever they stand in a word. */
  public WordTable(String ignored) {
    this.ignored = CharClass.of(ignored);
  }

  public int get(String word) {
    return get(word, 0, word.length());
  }

  public int get(String text, int start, int end) {
    return byHash.get(hash(text, start, end));
  }

  public void put(String word, int value) {
    byHash.put(hash(word, 0, word.length()), value);
  }

  /** Adds a flag to the value of each of the words, which white space parts. */
  public void flag(String words, int flag) {
    for (String word : words.strip().replace('\n', ' ').split(" ", -1)) {
      put(word, get(word) | flag);
    }
  }

  private long hash(String text, int start, int end) {
    long hash = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      hash = ignored.has(c) ? hash : hash * 131 + (c | 0x20);
    }
    return hash;
  }
}
