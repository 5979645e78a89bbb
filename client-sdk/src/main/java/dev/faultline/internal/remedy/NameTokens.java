package dev.faultline.internal.remedy;

import dev.faultline.internal.text.Affixes;
import dev.faultline.internal.text.Chars;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether a token names a parameter. */
final class NameTokens {
  private static final int MOST_NAME_WORDS = 3;
  private static final Affixes PREFIXES = new Affixes("$.", "parameter.", "parameters.", "body.");

  /** What follows one of these is named by the caller, and is no parameter. */
  private static final Set<String> OTHER_THINGS =
      Set.of("tool", "function", "model", "type", "role", "variant", "tag", "named", "header");

  private NameTokens() {}

  static @Nullable String name(Token token, SlotPattern.Capture capture) {
    String name = byItsForm(token, capture);
    return name == null || isOtherThing(token) ? null : name;
  }

  private static @Nullable String byItsForm(Token token, SlotPattern.Capture capture) {
    String text = token.text();
    // A JSON pointer, such as #/stream_options.
    String name =
        token.source().startsWith("#/", token.start() - 1)
            ? text.substring(1).replace('/', '.')
            : withoutPrefix(text);
    if (!ParameterNames.isPath(name)) {
      return null;
    }
    String spelledOut = ParameterNames.isPartOfKnown(name) ? knownInWords(token) : null;
    if (spelledOut != null) {
      return spelledOut;
    }
    boolean capitalised = Chars.isUpper(name.charAt(0)) && !hasInnerMark(name);
    if (ParameterNames.isKnown(name)) {
      return capitalised && !token.isQuoted() ? name.toLowerCase(Locale.ROOT) : name;
    }
    if (capture.slot() == Slot.KNOWN) {
      return null;
    }
    boolean standsOut =
        token.isQuoted()
            || (hasInnerMark(name)
                && !Chars.isUpper(name.charAt(0))
                && !name.toLowerCase(Locale.ROOT).endsWith("error"))
            || (capture.enclosed() && !token.isFiller())
            || (capture.after() && token.markBefore() == ':' && endsClause(token) && !capitalised);
    return standsOut ? name : null;
  }

  private static String withoutPrefix(String name) {
    return PREFIXES.anyStartsAt(name, 0) ? name.substring(name.indexOf('.') + 1) : name;
  }

  /** "Thinking level" is {@code thinking_level}, and not {@code thinking}. */
  private static @Nullable String knownInWords(Token token) {
    Token first = token;
    for (int back = 0; first != null && back < MOST_NAME_WORDS; back++, first = first.previous()) {
      Token end = first.next();
      for (int more = 1; end != null && more < MOST_NAME_WORDS; more++, end = end.next()) {
        String words = token.source().substring(first.start(), end.end());
        String name = words.replace(' ', '_').toLowerCase(Locale.ROOT);
        if (more >= back && name.indexOf('.') < 0 && ParameterNames.isKnown(name)) {
          return name;
        }
      }
    }
    return null;
  }

  private static boolean isOtherThing(Token token) {
    Token before = token.previous();
    return before != null
        && before.markAfter() == token.text().charAt(0)
        && OTHER_THINGS.contains(before.text().toLowerCase(Locale.ROOT))
        && !(before.text().equalsIgnoreCase("model") && ParameterNames.isKnown(token.text()));
  }

  private static boolean hasInnerMark(String name) {
    for (int i = 1; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '_' || c == '.' || (Chars.isUpper(c) && name.charAt(i - 1) >= 'a')) {
        return true;
      }
    }
    return false;
  }

  static boolean endsClause(Token token) {
    return !Chars.isAlphanumericInAnyScript(token.markAfter());
  }
}
