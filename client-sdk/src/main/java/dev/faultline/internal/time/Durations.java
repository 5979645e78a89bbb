package dev.faultline.internal.time;

import dev.faultline.internal.text.Chars;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads durations as providers write them: {@code 2m59.56s}, {@code 1 hour 5 minutes}, 30秒. */
public final class Durations {
  /** Units, in nanoseconds. */
  public static final long MILLI = 1_000_000L;

  public static final long SECOND = 1000 * MILLI;
  private static final long MINUTE = 60 * SECOND;
  private static final long HOUR = 60 * MINUTE;
  private static final long DAY = 24 * HOUR;

  /** A longer wait is a mistake, such as a time since the epoch. */
  private static final double MAX_NANOS = 400.0 * DAY;

  private static final int MAX_NUMBER_LENGTH = 32;
  private static final int MAX_UNIT_LENGTH = 13;

  private static final char FIRST_IDEOGRAPH = 0x2e80;
  private static final List<String> ANDS = List.of(" and", " y", " e", " et", " und", " и", " ve");
  private static final Map<String, Long> UNITS = new HashMap<>();

  static {
    name(1000, "µs us");
    name(MILLI, "ms msec millis millisecond milliseconds 毫秒 мс");
    name(SECOND, "s sec secs second seconds 秒 秒钟 秒鐘 秒間 초 segundo segundos seg seconde secondes");
    name(SECOND, "sekunde sekunden sek secondi saniye sn с сек секунд секунда секунды секунду");
    name(MINUTE, "m min mins minute minutes 分 分钟 分鐘 分間 분 minuto minutos minuten minuti dakika dk");
    name(MINUTE, "мин минут минута минуты минуту");
    name(HOUR, "h hr hrs hour hours 小时 小時 時間 시간 hora horas heure heures stunde stunden std saat");
    name(HOUR, "ч час часа часов");
    name(DAY, "d day days 天 日間 día días dia dias jour jours tag tage tagen gün день дня дней");
    name(7 * DAY, "week weeks");
  }

  /** A duration, and where its text ends. */
  public record Found(Duration duration, int end) {}

  private Durations() {}

  /**
   * Reads the duration that begins at {@code start}.
   *
   * @param bareUnit the unit of a number that has none, or 0 to refuse such a number
   */
  public static @Nullable Found at(String text, int start, long bareUnit) {
    Found spelled = spelledOut(text, start);
    if (spelled != null) {
      return spelled;
    }
    double nanos = 0;
    long previous = Long.MAX_VALUE;
    int end = start;
    for (int i = start; ; i = nextPart(text, end)) {
      int numberEnd = numberEnd(text, i);
      if (numberEnd == i) {
        break;
      }
      double number = number(text, i, numberEnd);
      int unitStart = pastSpace(text, numberEnd);
      int unitEnd = unitEnd(text, unitStart);
      long unit =
          UNITS.getOrDefault(text.substring(unitStart, unitEnd).toLowerCase(Locale.ROOT), 0L);
      boolean glued = unitStart == numberEnd && unitEnd > unitStart;
      if (unit == 0 && end == start && bareUnit != 0 && !glued && !isClockOrDate(text, numberEnd)) {
        return found(number * bareUnit, numberEnd);
      }
      if (unit == 0 || unit >= previous) {
        break;
      }
      nanos += number * unit;
      previous = unit;
      end = text.startsWith("(s)", unitEnd) ? unitEnd + "(s)".length() : unitEnd;
    }
    return end == start ? null : found(nanos, end);
  }

  /** Reads "one minute" or "an hour". "In a minute" and "in a second" only mean "soon". */
  private static @Nullable Found spelledOut(String text, int start) {
    if (!isSpelledOut(text, start)) {
      return null;
    }
    int unitStart = text.indexOf(' ', start) + 1;
    int end = unitEnd(text, unitStart);
    Long unit = UNITS.get(text.substring(unitStart, end));
    return unit == null ? null : found((double) unit, end);
  }

  /** Whether a duration in words can begin here. */
  public static boolean isSpelledOut(String text, int start) {
    return text.startsWith("one ", start)
        || (text.startsWith("an hour", start)
            && !text.startsWith("half ", start - "half ".length()));
  }

  private static @Nullable Found found(double nanos, int end) {
    return nanos > MAX_NANOS ? null : new Found(Duration.ofNanos(Math.round(nanos)), end);
  }

  private static boolean isClockOrDate(String text, int i) {
    return i + 1 < text.length()
        && ":-/".indexOf(text.charAt(i)) >= 0
        && Chars.isDigit(text, i + 1);
  }

  private static int nextPart(String text, int i) {
    int next = text.startsWith(",", i) ? i + 1 : i;
    for (String and : ANDS) {
      next +=
          text.startsWith(and, next) && text.startsWith(" ", next + and.length())
              ? and.length()
              : 0;
    }
    return pastSpace(text, next);
  }

  /** A terminal wraps a line at any space, and French has two spaces of its own. */
  private static int pastSpace(String text, int i) {
    return i < text.length() && " \n\u00a0\u202f".indexOf(text.charAt(i)) >= 0 ? i + 1 : i;
  }

  private static double number(String text, int start, int end) {
    String digits = text.substring(start, end);
    int comma = digits.lastIndexOf(',');
    if (comma >= 0 && isDecimalComma(text, start + comma)) {
      digits = digits.substring(0, comma) + "." + digits.substring(comma + 1);
    }
    return Double.parseDouble(digits.replace(",", ""));
  }

  /** As in "1,5 Sekunden". With no unit after it, "20,20" is a repeated header. */
  private static boolean isDecimalComma(String text, int i) {
    if (!text.startsWith(",", i) || !Chars.isDigit(text, i + 1)) {
      return false;
    }
    int unit = pastSpace(text, Chars.isDigit(text, i + 2) ? i + 3 : i + 2);
    return UNITS.containsKey(text.substring(unit, unitEnd(text, unit)).toLowerCase(Locale.ROOT));
  }

  private static int numberEnd(String text, int start) {
    int i = start;
    boolean fraction = false;
    while (Chars.isDigit(text, i)
        || (!fraction && i > start && separatesThousands(text, i))
        || (!fraction && i > start && isDecimalComma(text, i))
        || (!fraction && i > start && text.startsWith(".", i) && Chars.isDigit(text, i + 1))) {
      fraction |= text.charAt(i) == '.' || isDecimalComma(text, i);
      if (++i - start > MAX_NUMBER_LENGTH) {
        return start;
      }
    }
    return i;
  }

  private static boolean separatesThousands(String text, int i) {
    return text.startsWith(",", i)
        && Chars.isDigit(text, i + 1)
        && Chars.isDigit(text, i + 2)
        && Chars.isDigit(text, i + 3)
        && text.startsWith(" s", i + 4);
  }

  private static int unitEnd(String text, int start) {
    if (start < text.length() && text.charAt(start) >= FIRST_IDEOGRAPH) {
      // These scripts put no space after a unit.
      return UNITS.containsKey(text.substring(start, Math.min(text.length(), start + 2)))
          ? Math.min(text.length(), start + 2)
          : start + 1;
    }
    int i = start;
    while (i < text.length()
        && i < start + MAX_UNIT_LENGTH
        && text.charAt(i) < FIRST_IDEOGRAPH
        && Chars.isLetterInAnyScript(text.charAt(i))) {
      i++;
    }
    return i;
  }

  private static void name(long unit, String names) {
    for (String name : names.split(" ", -1)) {
      UNITS.put(name, unit);
    }
  }
}
