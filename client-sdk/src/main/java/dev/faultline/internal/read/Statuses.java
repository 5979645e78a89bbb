package dev.faultline.internal.read;

import dev.faultline.internal.text.Affixes;
import dev.faultline.internal.text.Chars;
import java.util.List;
import java.util.Locale;

/**
 * Finds HTTP statuses in prose. Three digits are a status only where their surroundings say so:
 * never inside a timestamp, an id, a URL, a path or a count.
 */
final class Statuses {
  /** The word before a status ends in one of these. */
  private static final Affixes LABELS =
      new Affixes(
          "status",
          "code",
          "http",
          "error",
          "exception",
          "err",
          "response",
          "responded",
          "code was",
          "code is",
          "status of",
          "code of",
          "returned",
          "failed",
          "码",
          "错误",
          "http/1.1",
          "http/2");

  /** A status and the start of its own phrase, spaces apart. */
  private static final Affixes PHRASES =
      new Affixes(
          ("400badrequest 400invalid 401unauth 402payment 403forbidden 403permission 404notfound 404pagenot 405method"
                  + " 406notaccept 407proxy 408request 409conflict 410gone 412precondition 413payload 413request"
                  + " 413content 415unsupported 422unprocessable 424failed 429toomany 429resource 499client 500internal"
                  + " 501notimpl 502badgateway 503service 503unavailable 504gateway 504deadline 529overloaded")
              .split(" "));

  /** Words that can follow any status. */
  private static final Affixes FOLLOWERS =
      new Affixes("client error", "server error", "status", "error", "response", "错误", "报错");

  private static final Affixes UNITS =
      new Affixes(
          "token", "ms", "milli", "minute", "sec", "byte", "char", "request", "item", "image",
          "page", "kb", "mb", "time", "of ");

  /** A number after one of these is a count or a position, whatever follows it. */
  private static final List<String> COUNTED =
      List.of(
          "limit",
          "given",
          "actual",
          "requested",
          "used",
          "line",
          "column",
          "port",
          "length",
          "size",
          "max",
          "maximum",
          "tokens",
          "current",
          "position",
          "index",
          "after",
          "id",
          "total",
          "value",
          "count",
          "exit");

  private static final int LOOK = 24;

  private Statuses() {}

  /** The error status that a field's whole value is, or 0. */
  static int parse(String value) {
    return value.length() == 3 && isStatusAt(value, 0) ? Integer.parseInt(value) : 0;
  }

  static void find(String text, int depth, Evidence evidence) {
    int four = text.indexOf('4');
    int five = text.indexOf('5');
    while (four >= 0 || five >= 0) {
      int i = five < 0 || (four >= 0 && four < five) ? four : five;
      if (isStatusAt(text, i) && standsAlone(text, i) && isMeant(text, i)) {
        evidence.addStatus(Integer.parseInt(text, i, i + 3, 10), depth);
      }
      four = i == four ? text.indexOf('4', i + 1) : four;
      five = i == five ? text.indexOf('5', i + 1) : five;
    }
  }

  private static boolean isStatusAt(String text, int i) {
    char first = text.charAt(i);
    return (first == '4' || first == '5')
        && Chars.isDigit(text, i + 1)
        && Chars.isDigit(text, i + 2);
  }

  private static boolean standsAlone(String text, int i) {
    char before = Chars.at(text, i - 1);
    if (Chars.isAlphanumeric(before) || Chars.isDigit(text, i + 3)) {
      return false;
    }
    char after = Chars.at(text, i + 3);
    boolean joinedBefore =
        "./#$".indexOf(before) >= 0
            || ("-_[".indexOf(before) >= 0
                && Chars.isAlphanumeric(Chars.at(text, i - 2))
                && !text.regionMatches(true, i - 5, "http", 0, 4))
            || (":,".indexOf(before) >= 0 && Chars.isDigit(text, i - 2));
    boolean joinedAfter =
        Chars.isAlphanumeric(after)
            || "_%/".indexOf(after) >= 0
            || (".-".indexOf(after) >= 0 && Chars.isAlphanumeric(Chars.at(text, i + 4)))
            || (":,".indexOf(after) >= 0 && Chars.isDigit(text, i + 4));
    // Pasted logs lose the break after a status: "status code: 401Unauthorized".
    boolean labelled = text.startsWith("code: ", i - 6) || text.startsWith("error: ", i - 7);
    char next = after == '.' ? Chars.at(text, i + 4) : after;
    return !joinedBefore
        && (!joinedAfter
            || (labelled
                && Chars.isLetterInAnyScript(next)
                && Chars.isLetterInAnyScript(Chars.at(text, i + 6))));
  }

  private static boolean isMeant(String text, int i) {
    int wordEnd = i;
    while (wordEnd > Math.max(0, i - LOOK)
        && !Chars.isAlphanumericInAnyScript(text.charAt(wordEnd - 1))) {
      wordEnd--;
    }
    int next = i + 3;
    while (next < Math.min(text.length(), i + LOOK)
        && !Chars.isAlphanumericInAnyScript(text.charAt(next))) {
      next++;
    }
    String before = lower(text, wordEnd - LOOK, wordEnd);
    String gapBefore = text.substring(wordEnd, i);
    String gapAfter = text.substring(i + 3, next);
    String after = lower(text, next, next + LOOK);
    if (endsWithWord(before, COUNTED)
        || before.endsWith("exit code")
        || before.endsWith("exit status")) {
      return false;
    }
    String phrase = text.substring(i, i + 3) + after.replace(" ", "");
    if (gapAfter.length() <= 3
        && gapAfter.indexOf('.') < 0
        && (PHRASES.anyStartsAt(phrase, 0) || FOLLOWERS.anyStartsAt(after, 0))) {
      return true;
    }
    boolean lowerCase = Character.isLowerCase(Chars.at(text, next));
    if (gapAfter.equals(" ") && lowerCase && UNITS.anyStartsAt(after, 0)) {
      return false;
    }
    if (gapBefore.indexOf('.') < 0
        && !(gapBefore.equals(", ") && before.endsWith("error"))
        && LABELS.anyEndsAt(before, before.length())) {
      return true;
    }
    char open = Chars.at(text, i - 1);
    char close = Chars.at(text, i + 3);
    if (wordEnd == 0 || (open == '[' && close == ']') || (open == '<' && close == '>')) {
      return true;
    }
    // After a prefix, as in "chat failed - 429 {…}" or "openai: 401 Incorrect key".
    boolean afterPrefix =
        gapBefore.contains(": ")
            || gapBefore.contains("- ")
            || gapBefore.contains("| ")
            || gapBefore.contains("\n")
            || gapBefore.contains("：")
            || gapBefore.contains("] ");
    return afterPrefix
        && (close == ' ' || close == ':' || close == ',' || (close == 0 && text.length() < 200));
  }

  private static boolean endsWithWord(String text, List<String> words) {
    for (String word : words) {
      if (text.endsWith(word)
          && !Chars.isLetterInAnyScript(Chars.at(text, text.length() - word.length() - 1))) {
        return true;
      }
    }
    return false;
  }

  private static String lower(String text, int from, int to) {
    return text.substring(Math.max(0, from), Math.min(text.length(), to)).toLowerCase(Locale.ROOT);
  }
}
