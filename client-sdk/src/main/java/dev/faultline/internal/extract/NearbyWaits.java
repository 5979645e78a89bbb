package dev.faultline.internal.extract;

import dev.faultline.internal.rules.Fact;
import dev.faultline.internal.rules.ScannedEvidence;
import dev.faultline.internal.text.Affixes;
import dev.faultline.internal.text.Chars;
import dev.faultline.internal.time.Durations;
import dev.faultline.internal.words.TextSpan;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Finds a wait that stands near a word for waiting or trying again, in any language. */
final class NearbyWaits {
  private static final int REACH = 48;

  /** In English, a duration is a wait only after one of these, or before one of the next. */
  private static final Affixes BEFORE =
      new Affixes(
          " in ",
          " in: ",
          " after ",
          " for ",
          " about ",
          " approximately ",
          " around ",
          " another ",
          "~",
          "**");

  private static final Affixes AFTER =
      new Affixes(" remaining", " left", " until", " before", " later", " to ");

  /** After one of these, a duration is a limit's window or the time already spent. */
  private static final Affixes WINDOWS =
      new Affixes(
          "per ",
          "every ",
          "last ",
          "past ",
          "por ",
          "cada ",
          "par ",
          "pro ",
          "за ",
          "/",
          "out after ");

  private NearbyWaits() {}

  static @Nullable Duration find(ScannedEvidence reading) {
    for (TextSpan verb : reading.places(Fact.FOREIGN_WAIT_VERB)) {
      Duration wait = near(verb, true);
      if (wait != null) {
        return wait;
      }
    }
    for (TextSpan verb : reading.places(Fact.WAIT_VERB)) {
      Duration wait = near(verb, false);
      if (wait != null) {
        return wait;
      }
    }
    return null;
  }

  /** The first one after the verb within its sentence, else the last one before it. */
  private static @Nullable Duration near(TextSpan verb, boolean foreign) {
    String text = verb.text();
    for (int i = verb.end();
        i < Math.min(text.length(), verb.end() + REACH) && !endsSentence(text, i);
        i++) {
      Durations.Found found = at(text, i);
      if (found != null) {
        return foreign || BEFORE.anyEndsAt(text, i) ? found.duration() : null;
      }
    }
    Durations.Found nearest = null;
    for (int i = Math.max(0, verb.start() - REACH); i < verb.start(); i++) {
      Durations.Found found = at(text, i);
      if (found != null) {
        nearest = foreign || AFTER.anyStartsAt(text, found.end()) ? found : null;
        i = found.end() - 1;
      } else if (endsSentence(text, i)) {
        nearest = null;
      }
    }
    return nearest == null ? null : nearest.duration();
  }

  private static Durations.@Nullable Found at(String text, int i) {
    char c = text.charAt(i);
    if (!Character.isDigit(c) && !((c == 'o' || c == 'a') && Durations.isSpelledOut(text, i))) {
      return null;
    }
    char before = i == 0 ? ' ' : text.charAt(i - 1);
    boolean begins =
        before >= 0x80 || !(Chars.isAlphanumericInAnyScript(before) || ".,-_".indexOf(before) >= 0);
    return begins && !WINDOWS.anyEndsAt(text, i) ? Durations.at(text, i, 0) : null;
  }

  private static boolean endsSentence(String text, int i) {
    char c = text.charAt(i);
    return c == '!'
        || c == '?'
        || c == '。'
        || c == '\n'
        || (c == '.' && text.startsWith(" ", i + 1));
  }
}
