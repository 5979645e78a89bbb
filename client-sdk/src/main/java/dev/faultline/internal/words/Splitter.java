package dev.faultline.internal.words;

import dev.faultline.internal.text.Chars;
import java.util.Arrays;

/**
 * Splits one text into words. Identifiers come apart at underscores and capitals, each Chinese
 * character is a word, "doesn't" is "not", and URLs and opaque ids give no words at all.
 */
final class Splitter {
  private static final int SENTENCE_GAP = 4;
  private static final int MAX_WORDS_IN_A_PLACE = 8;
  private static final int LONGEST_MIXED_WORD = 10;
  private static final String[] PERIODS = {"sec", "min", "hour", "day", "week", "month"};

  /** Zeros after the text, so that a short look ahead needs no check. */
  private static final int PADDING = 4;

  private static final int LOWER = 1;
  private static final int UPPER = 2;
  private static final int DIGIT = 4;
  private static final byte[] SORTS = new byte[0x80];

  static {
    Arrays.fill(SORTS, 'a', 'z' + 1, (byte) LOWER);
    Arrays.fill(SORTS, 'A', 'Z' + 1, (byte) UPPER);
    Arrays.fill(SORTS, '0', '9' + 1, (byte) DIGIT);
  }

  private final WordSequence words;
  private final String source;
  private final char[] text;
  private final boolean prose;
  private int inPlace;
  private int pathFrom;

  Splitter(WordSequence words, String source, boolean prose) {
    this.words = words;
    this.source = source;
    this.prose = prose;
    text = new char[source.length() + PADDING];
    source.getChars(0, source.length(), text, 0);
  }

  void run() {
    int length = source.length();
    int i = 0;
    while (i < length) {
      char c = text[i];
      if (Chars.isLetter(c)) {
        i = plainWord(i);
      } else if (c <= ' ') {
        nextPlace();
        i++;
      } else if (c >= 0x80) {
        i = foreign(c, i);
      } else {
        i = sort(c) == DIGIT ? identifier(i) : punctuation(c, i);
      }
    }
  }

  /** Most words are letters and then a space. Anything else is read again, as an identifier. */
  private int plainWord(int start) {
    long letters = text[start] & 0x1f;
    int end = start + 1;
    while (Chars.isLower(text[end])) {
      letters = Stems.append(letters, text[end++]);
    }
    boolean ends =
        text[end] <= ' ' || (text[end + 1] <= ' ' && text[end] >= ',' && text[end] <= '.');
    if (!ends || end - start > Stems.MAX_LETTERS) {
      return identifier(start);
    }
    word(Stems.of(letters, end - start), start, end);
    if (text[end] != ' ') {
      return end;
    }
    nextPlace();
    return end + 1;
  }

  private int identifier(int start) {
    int from = words.size();
    if (start == 0 || text[start - 1] != '.') {
      pathFrom = from;
    }
    int parts = 0;
    int sorts = 0;
    int i = start;
    while (true) {
      int first = sort(text[i]);
      int rest = 0;
      int end = i + 1;
      long letters = Stems.append(0, text[i]);
      for (int sort = sort(text[end]); sort != 0; sort = sort(text[++end])) {
        rest |= sort;
        letters = Stems.append(letters, text[end]);
      }
      if (text[end] == ':' && text[end + 1] == '/' && text[end + 2] == '/') {
        return urlEnd(end);
      }
      sorts |= first | rest;
      if ((first | rest) == DIGIT) {
        end = number(i, end);
        parts++;
      } else if (first != DIGIT && (rest & ~LOWER) == 0) {
        end = wordOrContraction(stem(letters, i, end), i, end);
        parts++;
      } else {
        parts += compound(i, end, first | rest);
      }
      if (text[end] != '_' || sort(text[end + 1]) == 0) {
        i = end;
        break;
      }
      i = end + 1;
    }
    if (parts > 1 || (sorts == UPPER && i - start > 3)) {
      words.addName(from, start, i);
      if (prose && (source.startsWith("Error", i - 5) || source.startsWith("Exception", i - 9))) {
        words.addClassName(pathFrom, source.substring(start, i));
      }
    }
    return i;
  }

  private long stem(long letters, int start, int end) {
    return end - start <= Stems.MAX_LETTERS
        ? Stems.of(letters, end - start)
        : Stems.of(text, start, end);
  }

  private int wordOrContraction(long stem, int start, int end) {
    int suffixEnd = end;
    if (text[end] == '\'' || text[end] == '’') {
      do {
        suffixEnd++;
      } while (Chars.isLower(text[suffixEnd]) && suffixEnd < end + 4);
    }
    if (suffixEnd == end + 2 && text[end + 1] == 't' && text[end - 1] == 'n' && end - start > 1) {
      add(stem == Stems.CAN ? stem : Stems.of(text, start, end - 1), start, end);
      add(Stems.NOT, start, suffixEnd);
      return suffixEnd;
    }
    word(stem, start, end);
    return suffixEnd > end + 1 && suffixEnd < end + 4 && end - start > 1 ? suffixEnd : end;
  }

  private void word(long stem, int start, int end) {
    if (stem == Stems.CANNOT) {
      add(Stems.CAN, start, end);
    }
    add(stem == Stems.CANNOT ? Stems.NOT : stem, start, end);
  }

  /** Splits {@code maxTokens}, {@code SSLError} or {@code 5MB}, and returns the number of parts. */
  private int compound(int start, int end, int sorts) {
    if ((sorts & DIGIT) != 0 && end - start > LONGEST_MIXED_WORD) {
      add(Stems.NO_WORD, start, end);
      return 1;
    }
    int parts = 0;
    int from = start;
    for (int i = start + 1; i <= end; i++) {
      int before = sort(text[i - 1]);
      int here = sort(text[i]);
      boolean inside =
          before == UPPER
              ? here == LOWER || (here == UPPER && !Chars.isLower(text[i + 1]))
              : here == before;
      if (!inside) {
        add(before == DIGIT ? Stems.exact(text, from, i) : Stems.of(text, from, i), from, i);
        from = i;
        parts++;
      }
    }
    return parts;
  }

  private int number(int start, int digitsEnd) {
    int end = digitsEnd;
    if (digitsEnd - start <= 3) {
      while (text[end] == ',' && digitsEnd(end + 1) == end + 4) {
        end += 4;
      }
    }
    if (text[end] == '.' && sort(text[end + 1]) == DIGIT) {
      end = digitsEnd(end + 1);
    }
    char before = start > 0 ? text[start - 1] : ' ';
    // After a hyphen it is negative, or a part of a name such as gpt-4.
    boolean joined =
        before == '_'
            || (before == '-' && !endsRange(start))
            || (before == '.' && start > 1 && sort(text[start - 2]) != 0);
    words.add(Stems.exact(text, start, end), start, end, !joined && sort(text[end]) == 0, 1);
    count(1);
    return end;
  }

  /** Whether the hyphen before this number is that of a range such as 1-8192. */
  private boolean endsRange(int start) {
    return start > 2 && sort(text[start - 2]) == DIGIT && " [(".indexOf(text[start - 3]) >= 0;
  }

  private int punctuation(char c, int i) {
    char next = text[i + 1];
    if ((c == '.' || c == '!' || c == '?') && next <= ' ') {
      words.place += SENTENCE_GAP;
    } else if (c == '\\' && (next == 'n' || next == 'r' || next == 't')) {
      nextPlace();
      return i + 2;
    } else if (c == '>' || c == '+') {
      if (sort(next == ' ' ? text[i + 2] : next) == DIGIT) {
        add(Stems.exact(text, i, i + 1), i, i + 1);
      }
    } else if (c == '/' && isPeriod(next == ' ' ? i + 2 : i + 1)) {
      add(Stems.PER, i, i + 1);
    }
    return i + 1;
  }

  private int foreign(char c, int i) {
    nextPlace();
    if (c == '。') {
      words.place += SENTENCE_GAP;
    } else if (Character.isLetter(c)) {
      text[i] = Character.toLowerCase(c);
      add(Stems.exact(text, i, i + 1), i, i + 1);
      nextPlace();
    }
    return i + 1;
  }

  private boolean isPeriod(int i) {
    for (String period : PERIODS) {
      if (source.startsWith(period, i)) {
        int end = i + period.length();
        return sort(text[end]) == 0
            || source.startsWith("ute", end)
            || source.startsWith("ond", end);
      }
    }
    return false;
  }

  private int urlEnd(int from) {
    int i = from;
    while (isInUrl(text[i])) {
      i++;
    }
    add(Stems.NO_WORD, from, from);
    return i;
  }

  private void add(long stem, int start, int end) {
    int kept = Stems.isFiller(stem) ? 0 : 1;
    words.add(stem, start, end, false, kept);
    count(kept);
  }

  // The bound on one place keeps the search for a neighbour short.
  private void count(int added) {
    inPlace += added;
    if (inPlace == MAX_WORDS_IN_A_PLACE) {
      nextPlace();
    }
  }

  private void nextPlace() {
    words.place += Math.min(inPlace, 1);
    inPlace = 0;
  }

  private int digitsEnd(int from) {
    int i = from;
    while (sort(text[i]) == DIGIT) {
      i++;
    }
    return i;
  }

  private static boolean isInUrl(char c) {
    return c > ')' ? c < 0x80 && c != '<' && c != '>' && c != '\\' : c >= '#' && c <= '&';
  }

  private static int sort(char c) {
    return c < 0x80 ? SORTS[c] : 0;
  }
}
