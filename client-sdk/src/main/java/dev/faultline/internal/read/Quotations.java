package dev.faultline.internal.read;

import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells, for each quotation in one text, whether it is another error or something repeated. */
final class Quotations {
  private static final String OPENING = "'\"`“‘«「";
  private static final String CLOSING = "'\"`”’»」";
  private static final CharClass MARKS = CharClass.of(OPENING);
  private static final CharClass AFTER_CLOSING = CharClass.of(",)}]\n");
  private static final Set<String> JOINERS = Set.of(",", "|", "or", "and", ", or", ", and");
  private static final int MAX_NAME_LENGTH = 256;
  private static final char FIRST_IDEOGRAPH = 0x2e80;

  private final String text;

  /** For each mark, plain and escaped, the closing one that was found last. */
  private int @Nullable [] closes;

  private int lastEchoEnd = -1;

  Quotations(String text) {
    this.text = text;
  }

  static boolean isMark(char c) {
    return MARKS.has(c);
  }

  /** Returns where the echo that this mark opens ends, or 0 if it opens none. */
  int echoEnd(int open) {
    int mark = OPENING.indexOf(text.charAt(open));
    boolean escaped = open > 0 && text.charAt(open - 1) == '\\';
    int slot = mark * 2 + (escaped ? 1 : 0);
    closes = closes == null ? new int[OPENING.length() * 2] : closes;
    if ((open > 0 && open == closes[slot]) || !opens(open)) {
      return 0;
    }
    int close = open < closes[slot] ? closes[slot] : closing(open, CLOSING.charAt(mark), escaped);
    // A value that was cut off has no closing mark, and neither has a stray apostrophe.
    boolean echo = close < text.length() ? isEcho(open, close) : announcesValue(open);
    if (echo && text.startsWith("{", open + 1) && LooseCursor.opensObject(text, open + 1)) {
      // A repeated object's own quotes close nothing.
      LooseCursor object = new LooseCursor(text, open + 1);
      object.skipContainer();
      close = Math.max(close, object.at);
    }
    closes[slot] = close;
    lastEchoEnd = echo ? close : lastEchoEnd;
    return echo ? close : 0;
  }

  private boolean opens(int i) {
    boolean literal = i > 0 && text.charAt(i - 1) == 'b' && !Chars.isAlphanumeric(text, i - 2);
    return (!Chars.isAlphanumeric(text, i - 1) || literal)
        && i + 1 < text.length()
        && !AFTER_CLOSING.isAt(text, i + 1)
        && !text.startsWith("``", i)
        && !text.startsWith("``", i - 1);
  }

  private int closing(int open, char mark, boolean escaped) {
    int i = text.indexOf(mark, open + 1);
    while (i >= 0
        && (Chars.isAlphanumeric(text, i + 1) || (!escaped && text.charAt(i - 1) == '\\'))) {
      i = text.indexOf(mark, i + 1);
    }
    return i < 0 ? text.length() : i;
  }

  private boolean announcesValue(int open) {
    Neighbour cue = Neighbour.before(text, open);
    return (cue.is(Cue.VALUE) || cue.is(Cue.NAME)) && !cue.hasGap("");
  }

  private boolean isEcho(int open, int close) {
    Neighbour cue = Neighbour.before(text, open);
    cue = cue.is(Cue.LINK) ? cue.previous() : cue;
    int spaces = 0;
    boolean ideographs = false;
    for (int i = open + 1; i < Math.min(close, open + MAX_NAME_LENGTH) && spaces < 2; i++) {
      spaces += text.charAt(i) == ' ' ? 1 : 0;
      ideographs |= text.charAt(i) >= FIRST_IDEOGRAPH;
    }
    boolean oneWord = spaces == 0 && !ideographs;
    // An object's first key only looks like a quoted name.
    boolean name = oneWord && !text.startsWith("{", open + 1);
    // Groq quotes the name of a feature, as in `tool calling`.
    boolean term = !oneWord && spaces < 2 && EchoedNames.isAll(Cue.PROTOCOL, text, open + 1, close);
    if (term
        || (cue.is(Cue.LIMIT) && !cue.previous().is("rate"))
        || text.startsWith("HTTP/", open + 1)) {
      return false;
    } else if (oneWord && isProviders(cue, open + 1, close)) {
      return false;
    } else if (continuesList(open)
        || Neighbour.after(text, close + 1).is(Cue.PREDICATE)
        || (name && text.startsWith(":", close + 1))) {
      return true;
    } else if (cue.is(Cue.ERROR) || cue.isCode() || endsStatusLine(cue)) {
      return false;
    } else if (cue.is(Cue.ERROR_PART)) {
      return cue.isRejected()
          || cue.previous().is(Cue.VALUE)
          || (cue.isSpaced()
              && (cue.is("type") || cue.previous().is("the") || cue.previous().is("in")));
    } else if (cue.isEmpty()) {
      return name && open > 2;
    }
    return name || cue.is(Cue.VALUE) || cue.isSpaced() || followsComplaint(cue);
  }

  /**
   * Whether it is a word of the API itself, a count, the request's id, a type or a credential's
   * name.
   */
  private boolean isProviders(Neighbour cue, int from, int to) {
    if (cue.is(Cue.NAME) && cue.isSpaced() && !cue.previous().is("this")) {
      return false;
    } else if (text.startsWith("{", from)
        && cue.previous().is("the")
        && cue.isSpaced()
        && !cue.is(Cue.ERROR_PART)) {
      // As in: the date "{"error": …}".
      return false;
    } else if (cue.is("id") && (cue.previous().is("request") || cue.previous().is("trace"))) {
      return true;
    } else if (text.substring(from, Math.min(to, from + MAX_NAME_LENGTH)).contains("::")) {
      return true;
    }
    boolean status = to - from == 3 && Character.isDigit(text.charAt(from));
    return (!status && EchoedNames.isAll(Cue.PROTOCOL, text, from, to))
        || (EchoedNames.isAll(Cue.CREDENTIAL, text, from, to) && !cue.is(Cue.MEMBER) && !status);
  }

  /** As in {@code 429 Too Many Requests "…"}. */
  private boolean endsStatusLine(Neighbour last) {
    Neighbour word = last;
    for (int i = 0;
        i < 3 && !word.isEmpty() && Character.isUpperCase(text.charAt(word.start()));
        i++) {
      word = word.previous();
    }
    return word.isCode() && !last.is(Cue.VALUE) && !last.is(Cue.NAME);
  }

  private boolean continuesList(int open) {
    return lastEchoEnd >= 0
        && open - lastEchoEnd <= 8
        && JOINERS.contains(text.substring(lastEchoEnd + 1, open).strip());
  }

  /** Whether the nearest telling word rejects something, rather than announces an error. */
  private static boolean followsComplaint(Neighbour nearest) {
    Neighbour word = nearest;
    for (int i = 0; i < Neighbour.LOOK_BACK && !word.isEmpty() && !word.is(Cue.ERROR); i++) {
      if (word.is(Cue.REJECTING)
          || word.is(Cue.ALLOWED)
          || word.is(Cue.DATA)
          || word.is("flagged")) {
        return true;
      }
      word = word.previous();
    }
    return nearest.is(Cue.NAME) && !word.is(Cue.ERROR);
  }
}
