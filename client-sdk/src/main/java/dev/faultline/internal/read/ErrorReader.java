package dev.faultline.internal.read;

/**
 * Reads an error's text: the prose in it, the objects in that, and the text in those, and so on.
 */
public final class ErrorReader {
  /** Deeper text is read as prose. Each level costs one more pass over what it holds. */
  private static final int MAX_LEVELS = 8;

  /** Nested text is copied at each level, so only its ends are kept beyond this length. */
  private static final int MAX_NESTED_LENGTH = 256 << 10;

  private static final int MAX_OBJECTS = 1 << 16;

  private final Evidence evidence;
  private int level;
  private int objects;

  private ErrorReader(Evidence evidence) {
    this.evidence = evidence;
  }

  /** Adds what the text says to the evidence. */
  public static void read(String text, Evidence evidence) {
    new ErrorReader(evidence).read(text, 0);
  }

  void read(String whole, int depth) {
    String text = Prose.withoutColours(level > 0 ? Prose.clip(whole, MAX_NESTED_LENGTH) : whole);
    int page = Html.start(text);
    if (page < 0 && text.indexOf('{') < 0) {
      prose(text, depth);
      return;
    }
    Echoes echoes = new Echoes(text);
    RepeatedObjects repeated = new RepeatedObjects(text, evidence.fields);
    int brace = echoes.braceFrom(0);
    int from = 0;
    level++;
    for (;
        brace >= 0 && (page < 0 || brace < page) && level <= MAX_LEVELS;
        brace = echoes.braceFrom(Math.max(from, brace + 1))) {
      int dataEnd = level > 1 ? repeated.end(brace) : 0;
      if (dataEnd > 0) {
        echoes.skipTo(dataEnd);
        brace = dataEnd - 1;
      } else if (opensEscapedObject(text, brace)) {
        prose(text.substring(from, brace), depth);
        String rest = Prose.clip(text.substring(brace), MAX_NESTED_LENGTH);
        read(Escapes.undo(rest), depth);
        from = text.length();
      } else if (LooseCursor.opensObject(text, brace)) {

        prose(text.substring(from, brace), depth);
        from =
            ++objects > MAX_OBJECTS
                ? text.length()
                : new EnvelopeReader(this, evidence, text, brace).read(depth + 1);
      }
      echoes.skipTo(from);
      page = page >= 0 && page < from ? Html.start(text, from) : page;
    }
    level--;
    if (page >= from) {
      prose(text.substring(from, page), depth);
      evidence.addCode(Html.PAGE_CODE, depth + 1, 0);
      int status = evidence.status();
      prose(Html.headings(text, page), depth + 1);
      // A site shows its "404" page to those who may not see what is there.
      if (status == 401 || status == 403) {
        evidence.addStatus(status, depth + 2);
      }
    } else {
      prose(text.substring(from), depth);
    }
  }

  /** Reads prose that stood where a code belongs, and so is not the error's message. */
  void readDetail(String text, int depth) {
    Statuses.find(evidence.addDetail(text, depth).said(), depth, evidence);
  }

  private void prose(String text, int depth) {
    if (Prose.saysSomething(text)) {
      evidence.addMessage(Prose.withoutFrames(text).strip(), depth);
    }
  }

  /** Whether the brace opens JSON that was printed inside a string, such as {\"error\": …}. */
  private static boolean opensEscapedObject(String text, int brace) {
    int i = brace + 1;
    int limit = Math.min(text.length(), brace + 64);
    while (i < limit && " \\nrt".indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i < limit
        && text.charAt(i - 1) == '\\'
        && (text.charAt(i) == '"' || text.charAt(i) == '\'');
  }
}
