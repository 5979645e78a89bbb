package dev.faultline.internal.words;

import dev.faultline.internal.text.Chars;

/** Where a phrase lies in the text that it was found in. */
public record TextSpan(String text, int start, int end) {
  /** Whether it is a word that patterns pass over, such as "the" or "is". */
  public boolean isFiller() {
    long letters = 0;
    for (int i = start; i < end; i++) {
      if (!Chars.isLetter(text.charAt(i))) {
        return false;
      }
      letters = Stems.append(letters, text.charAt(i));
    }
    return end - start <= Stems.MAX_LETTERS && Stems.isFiller(Stems.of(letters, end - start));
  }
}
