package dev.faultline.internal.read;

import dev.faultline.internal.text.Affixes;
import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import java.util.Locale;

/**
 * Tells whether a name without quotes is the caller's, or a header's, rather than an error's code.
 */
final class EchoedNames {

  /** What a validator says right after the name of a field. */
  private static final Affixes VERDICTS =
      new Affixes("Extra inputs", "Field required", "Input should");

  private static final Affixes CHINESE_CUES = new Affixes("工具", "函数", "字段", "参数");
  private static final CharClass IN_NAME = CharClass.alphanumericOr("_-./[]");
  private static final CharClass NAME_MARKS = CharClass.of("_-./[]");

  private EchoedNames() {}

  /** Where a name or a path, such as {@code tools[0].get-time}, ends. */
  static int nameEnd(String text, int from) {
    return NAME_MARKS.runStart(text, IN_NAME.runEnd(text, from), from);
  }

  /** Where the repeated part of such a name begins, or its end if none of it is repeated. */
  static int nameStart(String text, int start, int end) {
    int rootEnd = CharClass.ALPHANUMERIC.runEnd(text, start);
    boolean path = rootEnd < end && (text.charAt(rootEnd) == '.' || text.charAt(rootEnd) == '[');
    if (path && Cue.ROOT.in(Cue.of(text, start, rootEnd))) {
      return firstNot(Cue.PROTOCOL, text, start, end);
    } else if (text.startsWith("--", start - 2)
        || text.startsWith("Error", end - 5)
        || text.startsWith("Exception", end - 9)
        || isAll(Cue.PROTOCOL, text, start, end)) {
      return end;
    }
    Neighbour cue = Neighbour.before(text, start);
    Neighbour next = Neighbour.after(text, end);
    if (isNamed(cue, next)) {
      return start;
    } else if (!Chars.isLower(text.charAt(start))
        || !(isAnnounced(cue) || isSubject(text, end, next))) {
      return end;
    }
    String name = text.substring(start, end);
    // "Model rate-limited" is prose, and "tokens_per_minute" a limit's name.
    boolean identifier =
        (rootEnd == end || name.indexOf('_') > 0 || name.indexOf('-') < name.lastIndexOf('-'))
            && !name.contains("per_")
            && !name.contains("-per-");
    boolean key = name.endsWith("api_key") || name.equals("x-api-key") || name.equals("apiKey");
    return identifier && !(key && !name.startsWith("invalid")) ? start : end;
  }

  /**
   * Whether it follows a word such as "tool" or "unknown field", so that its form does not matter.
   */
  private static boolean isNamed(Neighbour cue, Neighbour next) {
    if (!cue.is(Cue.NAME) && !cue.is(Cue.MEMBER)) {
      return false;
    }
    boolean sure = cue.isRejected() || cue.is("tool") || cue.is("function") || cue.is("name");
    return cue.isSpaced()
        ? sure || next.is(Cue.PREDICATE)
        : (cue.hasGap(": ") || cue.hasGap("=")) && (sure || cue.previous().isEmpty());
  }

  /** Whether the words before it speak of the request. After a colon, a code is likelier. */
  private static boolean isAnnounced(Neighbour cue) {
    boolean spaced = cue.isSpaced();
    if (cue.is("got") || cue.is("received") || cue.is("to") || cue.is("with") || cue.is("of")) {
      return cue.follows("expected");
    } else if (cue.is(Cue.VALUE) || cue.hasGap("/") || (spaced && cue.is(Cue.NAME))) {
      return true;
    } else if (CHINESE_CUES.anyEndsAt(cue.text(), cue.end())) {
      return true;
    }
    Neighbour word = cue;
    for (int i = 0; i < Neighbour.LOOK_BACK && !word.isEmpty() && !word.isCode(); i++) {
      if (word.is("tool")
          || word.is("function")
          || (spaced && (word.is(Cue.MEMBER) || word.is(Cue.REJECTING)))) {
        return true;
      } else if (i == 0 && (word.is(Cue.ERROR) || word.is(Cue.ERROR_PART))) {
        return false;
      }
      word = word.previous();
    }
    return false;
  }

  private static boolean isSubject(String text, int end, Neighbour next) {
    if (next.is(Cue.PREDICATE)) {
      return next.is("must")
          || next.is("appears")
          || Neighbour.after(text, next.end()).is(Cue.COMPLAINT);
    }
    int after = text.startsWith(": ", end) ? end + 2 : end + 1;
    return VERDICTS.anyStartsAt(text, after);
  }

  /** Where the header that has this name ends with its value, or 0 if it is none or is needed. */
  static int headerEnd(String text, int start, int end) {
    int hyphen = CharClass.ALPHANUMERIC.runEnd(text, start);
    if (Chars.at(text, hyphen) != '-' || !Cue.HEADER.in(Cue.of(text, start, hyphen))) {
      return 0;
    }
    String name = text.substring(start, end).toLowerCase(Locale.ROOT);
    boolean needed =
        name.endsWith("id")
            || name.contains("retry")
            || name.endsWith("errortype")
            || name.endsWith("key");
    boolean valued = text.startsWith(":", end) || text.startsWith("=", end);
    if (needed || !(valued || name.startsWith("x-") || name.contains("ratelimit"))) {
      return 0;
    }
    int stop = text.startsWith(": ", end) ? end + 2 : end;
    while (stop < text.length()
        && text.charAt(stop) > ' '
        && "{}'\"".indexOf(text.charAt(stop)) < 0) {
      stop++;
    }
    return stop;
  }

  /** Whether each word of a name is such a cue. Digits do not count. */
  static boolean isAll(Cue cue, String text, int start, int end) {
    return firstNot(cue, text, start, end) == end;
  }

  private static int firstNot(Cue cue, String text, int start, int end) {
    int i = start;
    while (i < end) {
      int word = i++;
      if (Chars.isLetterInAnyScript(text.charAt(word))) {
        while (i < end && Chars.isLetterInAnyScript(text.charAt(i)) && !Neighbour.isHump(text, i)) {
          i++;
        }
        if (!cue.in(Cue.of(text, word, i))) {
          return word;
        }
      }
    }
    return end;
  }
}
