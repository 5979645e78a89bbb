package dev.faultline.cli.io;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times that loggers and recorders write. One with no zone is taken as UTC. */
public final class Timestamps {
  private static final int HEAD_CHARS = 100;
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
  private static final String MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

  /** Hours alone count only against the time, and a second time of day is no offset. */
  private static final String OFFSET =
      "[+-][01][0-9]:?[0-9]{2}\\b(?!:[0-9])|(?<! )[+-][01][0-9](?![\\w:.-])";

  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<![0-9:])|(?<=/[0-9]{4}:))([0-9]{1,2}):([0-9]{2}):([0-9]{2})(?:[.,:]([0-9]{1,9}))?"
              + "(?: ([AP]M)\\b)?(?:Z| ?(?:GMT|UTC)?("
              + OFFSET
              + "))?");
  private static final Pattern EPOCH = Pattern.compile("([12][0-9]{9})\\.?([0-9]{0,9})");

  private static final Pattern CTIME_YEAR =
      Pattern.compile(
          "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) "
              + MONTH
              + " [ 0-9]?[0-9] [0-9:.]+(?: UTC| [A-Z]{2,3}T| MSK)? ((?:19|20)[0-9]{2})\\b");

  // Each ends where the time of day begins.
  private static final Pattern YEAR_FIRST =
      Pattern.compile("([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})[T _,]{1,2}$");
  private static final Pattern DAY_FIRST =
      Pattern.compile("([0-9]{1,2})[-/ ]" + MONTH + "[-/ ]([0-9]{4})[: ]$");
  private static final Pattern MONTH_FIRST =
      Pattern.compile(MONTH + " {1,2}([0-9]{1,2}),? (?:([0-9]{4}),? )?$");
  private static final Pattern GLOG = Pattern.compile("^[IWEF]([0-9]{4})?([0-9]{2})([0-9]{2}) $");
  private static final Pattern YEAR_LAST =
      Pattern.compile("([0-9]{1,2})([-/.])([0-9]{1,2})[-/.]([0-9]{4}),? $");

  private Timestamps() {}

  /**
   * Returns the first time near the start of a line, or a field's number of seconds or smaller
   * units since 1970. A time with no sure date is on the first day of 1970.
   */
  public static @Nullable Instant in(String text) {
    Matcher epoch = EPOCH.matcher(text);
    if (epoch.matches()) {
      return Instant.ofEpochSecond(Long.parseLong(epoch.group(1)), nanos(epoch.group(2)));
    }
    Matcher time = TIME.matcher(text).region(0, Math.min(text.length(), HEAD_CHARS));
    try {
      return time.find() ? at(date(text, time.start()), time) : null;
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  /** Returns where the time near the start of a line ends, or 0. */
  public static int endIn(String line) {
    Matcher time = TIME.matcher(line).region(0, Math.min(line.length(), HEAD_CHARS));
    return time.find() ? time.end() : 0;
  }

  /** Whether a time has a date, and not the zero of a clock that was never set. */
  public static boolean isDated(Instant time) {
    return time.atOffset(ZoneOffset.UTC).getYear() >= 2000;
  }

  private static Instant at(LocalDate date, Matcher time) {
    int hour = number(time, 1);
    if (time.group(5) != null) {
      hour = hour % 12 + (time.group(5).equals("PM") ? 12 : 0);
    }
    return date.atTime(hour, number(time, 2), number(time, 3), nanos(time.group(4)))
        .toInstant(time.group(6) == null ? ZoneOffset.UTC : ZoneOffset.of(time.group(6)));
  }

  private static LocalDate date(String text, int timeStart) {
    Matcher date = YEAR_FIRST.matcher(text.substring(0, timeStart));
    if (date.find()) {
      return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
    }
    if (date.usePattern(DAY_FIRST).find(0)) {
      return LocalDate.of(number(date, 3), month(date.group(2)), number(date, 1));
    }
    if (date.usePattern(MONTH_FIRST).find(0)) {
      String year = date.group(3) != null ? date.group(3) : yearAfterTime(text);
      return inYear(year, month(date.group(1)), number(date, 2));
    }
    if (date.usePattern(GLOG).find(0)) {
      return inYear(date.group(1), number(date, 2), number(date, 3));
    }
    // 21.12.2026 has the day first. Which of 01/02/2026 is the day cannot be known.
    return date.usePattern(YEAR_LAST).find(0) && date.group(2).equals(".")
        ? LocalDate.of(number(date, 4), number(date, 3), number(date, 1))
        : LocalDate.EPOCH;
  }

  private static @Nullable String yearAfterTime(String text) {
    Matcher ctime = CTIME_YEAR.matcher(text).region(0, Math.min(text.length(), HEAD_CHARS));
    return ctime.find() ? ctime.group(2) : null;
  }

  /** A date with no year is the latest such that has come. */
  private static LocalDate inYear(@Nullable String year, int month, int day) {
    if (year != null) {
      return LocalDate.of(Integer.parseInt(year), month, day);
    }
    LocalDate tomorrow = LocalDate.now(ZoneOffset.UTC).plusDays(1);
    LocalDate date = MonthDay.of(month, day).atYear(tomorrow.getYear());
    return date.isAfter(tomorrow) ? date.minusYears(1) : date;
  }

  private static int month(String name) {
    return MONTHS.indexOf(name) / 3 + 1;
  }

  private static int nanos(@Nullable String fraction) {
    return fraction == null ? 0 : Integer.parseInt((fraction + "000000000").substring(0, 9));
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
