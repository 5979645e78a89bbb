package dev.faultline.internal.time;

import dev.faultline.internal.text.Chars;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the wait that a provider asked for, from a header's value or from anywhere in a text. */
public final class RetryAfter {
  /** Words after which a wait can stand. Each is followed by a few {@link #LINKS} and the wait. */
  private static final String[] CUES = {
    "retry",
    "retried",
    "again",
    "wait",
    "reset",
    "available",
    "cooldown",
    "cool",
    "refresh",
    "regain",
    "renew",
    "back",
    "until",
    "resume"
  };

  private static final Set<String> LINKS =
      Set.of(
          "in",
          "after",
          "at",
          "on",
          "for",
          "about",
          "approximately",
          "around",
          "least",
          "s",
          "of",
          "delay",
          "time",
          "down",
          "ing",
          "access",
          "is",
          "your",
          "the",
          "request",
          "seconds",
          "second",
          "secs",
          "sec",
          "ms",
          "again",
          "period",
          "off");

  private static final int MAX_LINKS = 4;
  private static final int MAX_GAP = 8;

  private RetryAfter() {}

  /** Reads the value of {@code Retry-After}: seconds, a date, or a duration with its unit. */
  public static @Nullable Duration ofHeader(String value, Supplier<Instant> now) {
    String text = value.strip();
    Instant date = Dates.at(text, 0);
    if (date != null) {
      return until(date, now);
    }
    // A repeated header arrives joined by commas.
    int comma = text.indexOf(", ");
    String first = comma < 0 ? text : text.substring(0, comma);
    Durations.Found found = Durations.at(first, 0, Durations.SECOND);
    return found == null || found.end() < first.length() ? null : found.duration();
  }

  /** Reads a reset header's value: a duration, a date, or a time since the epoch. */
  public static @Nullable Duration ofReset(String value, Supplier<Instant> now) {
    Instant epoch = Dates.ofEpoch(value.strip());
    return epoch != null ? until(epoch, now) : ofHeader(value, now);
  }

  /** Finds a wait in a text. An echoed header or field outranks prose. */
  public static @Nullable Duration inText(String text, Supplier<Instant> now) {
    Duration prose = null;
    Duration labelled = null;
    int length = text.length();
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (Chars.isLetter(c)) {
        String cue = cueAt(text, i);
        Hint hint = cue == null ? null : hintAfter(text, cue, i + cue.length(), now);
        if (hint != null && hint.labelled && hint.inMillis && !hint.delay.isZero()) {
          return hint.delay;
        } else if (hint != null && hint.labelled) {
          labelled = labelled == null || labelled.isZero() ? hint.delay : labelled;
        } else if (hint != null && prose == null) {
          prose = hint.delay;
        }
        while (i + 1 < length && Chars.isLower(text.charAt(i + 1))) {
          i++;
        }
      }
    }
    return labelled != null ? labelled : prose;
  }

  private record Hint(Duration delay, boolean labelled, boolean inMillis) {}

  private static @Nullable String cueAt(String text, int i) {
    int first = text.charAt(i) | 0x20;
    int second = i + 1 < text.length() ? text.charAt(i + 1) | 0x20 : 0;
    if (first == 'r'
        || first == 'a'
        || first == 'w'
        || first == 'c'
        || first == 'b'
        || first == 'u') {
      for (String cue : CUES) {
        if (cue.charAt(0) == first
            && cue.charAt(1) == second
            && text.regionMatches(true, i, cue, 0, cue.length())) {
          return cue;
        }
      }
    }
    return null;
  }

  private static @Nullable Hint hintAfter(
      String text, String cue, int from, Supplier<Instant> now) {
    // "Retrying in 2s" and "waiting 2s" are the client's own backoff, not the provider's wish.
    if (!cue.equals("cool") && text.regionMatches(true, from, "ing", 0, 3)) {
      return null;
    }
    int i = from;
    boolean named = false;
    long unit = 0;
    for (int links = 0; links <= MAX_LINKS; links++) {
      int gapStart = i;
      while (i < text.length()
          && i < gapStart + MAX_GAP
          && " \n-_:=\"'\\~[(".indexOf(text.charAt(i)) >= 0) {
        i++;
      }
      String gap = text.substring(gapStart, i);
      boolean labelled = named && (gap.contains(":") || gap.contains("="));
      Instant date = links == 0 && !cue.equals("until") ? null : Dates.at(text, i);
      if (date != null) {
        return new Hint(until(date, now), labelled, false);
      }
      if (i < text.length() && Chars.isDigit(text.charAt(i))) {
        if (gap.endsWith("-") || (links == 0 && !cue.equals("wait") && !cue.equals("cooldown"))) {
          return null;
        }
        long bare = unit != 0 ? unit : named ? Durations.SECOND : 0;
        Durations.Found found = Durations.at(text, i, bare);
        return found == null ? null : new Hint(found.duration(), labelled, unit == Durations.MILLI);
      }
      int end = i + 1;
      while (end < text.length()
          && end < i + 16
          && Chars.isLetter(text.charAt(end))
          && !(Chars.isLower(text.charAt(end - 1)) && !Chars.isLower(text.charAt(end)))) {
        end++;
      }
      String link = end > text.length() ? "" : text.substring(i, end).toLowerCase(Locale.ROOT);
      if (!LINKS.contains(link)) {
        return null;
      }
      named |= cue.equals("retry") && links == 0 && (link.equals("after") || link.equals("delay"));
      unit = link.equals("ms") ? Durations.MILLI : link.startsWith("sec") ? Durations.SECOND : unit;
      i = end;
    }
    return null;
  }

  private static Duration until(Instant time, Supplier<Instant> now) {
    Duration wait = Duration.between(now.get(), time);
    return wait.isNegative() ? Duration.ZERO : wait;
  }
}
