package dev.faultline.internal.read;

import dev.faultline.internal.text.Chars;

/** Tells whether a value, a list or an object without quotes is repeated from the request. */
final class EchoedValues {
  private EchoedValues() {}

  /** Where the list or the value that a colon announces ends, or 0 if it announces neither. */
  static int endAfterColon(String text, int colon, int first) {
    int close = text.startsWith("[", first) ? first + 1 : first;
    if (text.startsWith("close", close)
        && !Chars.isAlphanumeric(text, close + "close".length())
        && Neighbour.before(text, colon).is("connection")) {
      return close + "close".length();
    }
    if (!Chars.isAlphanumeric(text, first) || Character.isDigit(text.charAt(first))) {
      return 0;
    }
    Neighbour cue = Neighbour.before(text, colon);
    boolean linked = cue.is(Cue.LINK);
    cue = linked ? cue.previous() : cue;
    if (cue.cues() == 0) {
      return 0;
    } else if (opensList(cue)) {
      return clauseEnd(text, first);
    } else if (isInput(cue)) {
      Neighbour owner = cue.previous();
      boolean whole =
          linked
              || (owner.isEmpty()
                  && Character.isUpperCase(text.charAt(cue.start()))
                  && cue.start() > 0)
              || singlesOut(owner);
      int lineEnd = whole ? text.indexOf('\n', first) : 0;
      return lineEnd < 0 ? text.length() : lineEnd;
    }
    boolean value =
        (cue.is("got") || cue.is("received"))
            ? cue.follows("expected")
            : cue.isRejected() && (cue.is(Cue.NAME) || (cue.is(Cue.MEMBER) && !isParameter(cue)));
    // "Invalid value: temperature must be…" goes on in the provider's words.
    return value
            && !cue.previous().is("unsupported")
            && !EchoedNames.isAll(Cue.PROTOCOL, text, first, EchoedNames.nameEnd(text, first))
        ? clauseEnd(text, first)
        : 0;
  }

  /** Where the list or object that opens here ends, or 0 if it is not repeated data. */
  static int containerEnd(String text, int open) {
    Neighbour cue = Neighbour.before(text, open);
    cue = cue.is(Cue.LINK) ? cue.previous() : cue;
    if (text.charAt(open) == '(' && !(cue.is("value") && cue.isSpaced() && cue.isRejected())) {
      return 0;
    }
    boolean data =
        cue.is(Cue.DATA)
            || (cue.is("json") && cue.previous().previous().is(Cue.DATA))
            || (cue.is("got") && cue.follows("expected"))
            || (isInput(cue) && singlesOut(cue.previous()))
            || (text.charAt(open) == '[' && (cue.is(Cue.ALLOWED) || opensList(cue)));
    // A client that took an error for a reply shows it as the value that it could not read.
    if (!data || (cue.hasGap("=") && text.startsWith("error", open + 2)) || isRange(text, open)) {
      return 0;
    }
    LooseCursor cursor = new LooseCursor(text, open);
    cursor.skipContainer();
    return cursor.at;
  }

  private static boolean isInput(Neighbour cue) {
    return cue.is("prompt") || cue.is("input") || cue.is("text") || cue.is("query");
  }

  /** As in "matched text". */
  private static boolean singlesOut(Neighbour word) {
    return word.is("matched") || word.is("original") || word.is("offending");
  }

  private static boolean isRange(String text, int open) {
    return open + 1 < text.length() && Character.isDigit(text.charAt(open + 1));
  }

  /** Providers go on in their own words after "invalid parameter:" and its kin. */
  private static boolean isParameter(Neighbour cue) {
    return cue.is("parameter") || cue.is("param") || cue.is("argument") || cue.is("file");
  }

  private static boolean opensList(Neighbour cue) {
    return cue.is(Cue.PLURAL)
        ? cue.previous().is(Cue.ALLOWED)
        : cue.is("of") && cue.previous().is("one");
  }

  private static int clauseEnd(String text, int from) {
    int i = from;
    while (i < text.length() && "\n({".indexOf(text.charAt(i)) < 0 && !text.startsWith(". ", i)) {
      i++;
    }
    return i;
  }
}
