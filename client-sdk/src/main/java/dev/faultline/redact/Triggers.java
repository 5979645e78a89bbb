package dev.faultline.redact;

import dev.faultline.internal.text.Chars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the few places where a secret can be, by how a key's prefix or a secret's name begins.
 * Nearly all text has none, and this passes over it without a branch on each word.
 *
 * <p>It is the shift-and search: each character of each trigger has a bit, which is set while the
 * text matches up to it. There are only 64, so a few triggers of one length share theirs. That can
 * find a place with nothing in it, and cannot miss one.
 */
final class Triggers {
  static final int MAX_LENGTH = 6;

  private static final int SHARING = 5;

  /** In a trigger, these stand for any letter or digit, and for any other character. */
  private static final char IN_WORD = '\1';

  private static final char NO_WORD = '\2';

  /** Stands for every character past ASCII. */
  private static final char FOREIGN = 0x80;

  /** For each character, the bits that it matches. */
  private static final long[] MATCHES = new long[FOREIGN + 1];

  private static final long FIRSTS;
  private static final long LASTS;

  static {
    long firsts = 0;
    long lasts = 0;
    int bit = 0;
    for (List<String> group : groups()) {
      int length = group.get(0).length();
      if (bit + length > Long.SIZE) {
        throw new AssertionError("the triggers need more than 64 bits: let more of them share");
      }
      for (String trigger : group) {
        for (int i = 0; i < length; i++) {
          accept(trigger.charAt(i), 1L << (bit + i));
        }
      }
      firsts |= 1L << bit;
      bit += length;
      lasts |= 1L << (bit - 1);
    }
    FIRSTS = firsts;
    LASTS = lasts;
  }

  private Triggers() {}

  /** The place of the next trigger's last character, or of a surrogate; else the length. */
  static int next(String text, int from) {
    long matched = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      matched = (matched << 1 | FIRSTS) & MATCHES[c < FOREIGN ? c : FOREIGN];
      if ((matched & LASTS) != 0 || c >= Character.MIN_SURROGATE) {
        return i;
      }
    }
    return text.length();
  }

  private static List<List<String>> groups() {
    List<String> starts = new ArrayList<>(List.of("://", "-----B"));
    starts.addAll(KeyFormats.prefixes());
    // "Tokens" introduces nothing.
    NamedSecrets.names().forEach(name -> starts.add(name + NO_WORD));
    starts.replaceAll(start -> start.substring(0, Math.min(start.length(), MAX_LENGTH)));
    starts.sort(Comparator.comparingInt(String::length));

    List<List<String>> groups = new ArrayList<>();
    List<String> group = List.of();
    for (String start : starts) {
      if (group.isEmpty() || group.size() == SHARING || group.get(0).length() != start.length()) {
        group = new ArrayList<>();
        groups.add(group);
      }
      group.add(start);
    }
    // Zhipu's keys have no prefix, but a dot inside.
    groups.add(List.of("??.??".replace('?', IN_WORD)));
    return groups;
  }

  private static void accept(char wanted, long bit) {
    if (wanted == IN_WORD || wanted == NO_WORD) {
      for (char c = 0; c <= FOREIGN; c++) {
        MATCHES[c] |= Chars.isAlphanumeric(c) == (wanted == IN_WORD) ? bit : 0;
      }
    } else {
      MATCHES[wanted] |= bit;
      MATCHES[Character.toUpperCase(wanted)] |= bit;
    }
  }
}
