package dev.faultline.internal.remedy;

import dev.faultline.internal.text.CharClass;
import dev.faultline.internal.text.Chars;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a token as a value. Each method returns null for a token of another form. */
final class ValueTokens {
  static final String OPEN = "(";

  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]{0,14})(\\.[0-9]{1,17})?");
  private static final CharClass IN_MODEL = CharClass.alphanumericOr("_./@-");
  private static final int MOST_MODEL_WORDS = 5;

  private ValueTokens() {}

  /** A bound that is itself refused, as in "below 2", is no value to set. */
  static @Nullable String json(Token token) {
    if (isOneOfSeveral(token)) {
      return null;
    }
    String lower = token.text().toLowerCase(Locale.ROOT);
    if (lower.equals("true") || lower.equals("false")) {
      return lower;
    }
    String number = number(token);
    if (number != null) {
      return token.markBefore() == '<' || token.markBefore() == '>' ? null : number;
    }
    return token.isQuoted() && ParameterNames.isPath(lower) ? '"' + token.text() + '"' : null;
  }

  private static boolean isOneOfSeveral(Token token) {
    Token next = token.next();
    if (next == null) {
      return false;
    }
    boolean or = next.text().equals("or");
    Token other = or ? next.next() : token.markAfter() == ',' ? next : null;
    return next.text().equals("and")
        || (other != null && (other.isQuoted() || number(other) != null));
  }

  static @Nullable String number(Token token) {
    if (Chars.isLetterInAnyScript(token.source().charAt(token.start()))) {
      return null;
    }
    String digits = token.text().replace(",", "");
    return NUMBER.matcher(digits).matches() ? digits : null;
  }

  /** The open end of "(0, 1]" is itself refused, and is what people send. It is kept marked. */
  static @Nullable String least(Token token) {
    String number = number(token);
    return number != null && token.markBefore() == '(' ? OPEN + number : number;
  }

  static @Nullable String count(Token token) {
    String number = number(token);
    return number != null && number.charAt(0) != '-' && number.indexOf('.') < 0 ? number : null;
  }

  /** An id such as {@code llama3:8b}, or a title with a version such as "Claude Opus 4.6". */
  static @Nullable String model(Token token) {
    String source = token.source();
    if (!Chars.isLetter(
            Chars.at(source, token.start() + (source.startsWith("@", token.start()) ? 1 : 0)))
        || IN_MODEL.runEnd(source, token.start(), token.end()) < token.end()
        || source.startsWith("://", token.end())) {
      return null;
    }
    Token tail = token;
    boolean title = Character.isUpperCase(token.text().charAt(0));
    for (int words = 1; words < MOST_MODEL_WORDS; words++) {
      char joint = Chars.at(source, tail.end());
      char first = Chars.at(source, tail.end() + 1);
      boolean goesOn =
          joint == ':'
              ? Chars.isAlphanumeric(source, tail.end() + 1)
              : title
                  && joint == ' '
                  && first < 0x80
                  && (Character.isUpperCase(first) || Character.isDigit(first));
      if (!goesOn) {
        break;
      }
      tail = Token.around(source, tail.end() + 1);
    }
    String name = source.substring(token.start(), tail.end());
    boolean isId =
        Chars.hasDigit(name, 0, name.length())
            || (name.contains("-")
                && (token.isQuoted()
                    || NameTokens.endsClause(tail)
                    || name.indexOf('-') != name.lastIndexOf('-')))
            || (token.isQuoted() && !name.contains("_") && !ParameterNames.isKnown(name));
    boolean isLink = name.contains(".com") || (name.startsWith("v") && Chars.isDigit(name, 1));
    return isId && !isLink ? name : null;
  }
}
