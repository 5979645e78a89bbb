package dev.faultline.internal.remedy;

import dev.faultline.RemedyKind;
import dev.faultline.internal.text.Chars;
import dev.faultline.internal.words.Hits;
import dev.faultline.internal.words.TextSpan;
import org.jspecify.annotations.Nullable;

/** Reads a slot: the nearest token, within its reach, that has the form of what it stands for. */
final class SlotReader {

  private static final int MOST_FILLERS = 4;

  private final RemedyKind kind;
  private final Hits.Match match;
  private @Nullable Token last;

  SlotReader(RemedyKind kind, Hits.Match match) {
    this.kind = kind;
    this.match = match;
  }

  /** The "vision" of {@code llama-3-vision} says nothing about images. */
  static boolean isInModelName(TextSpan term) {
    if (Chars.at(term.text(), term.start() - 1) <= ' '
        && Chars.at(term.text(), term.end()) <= ' ') {
      return false;
    }
    Token token = Token.around(term.text(), term.start());
    String name = token.text();
    return token.end() >= term.end()
        && name.length() > term.end() - term.start()
        && name.indexOf('-') > 0
        && (name.indexOf('-') != name.lastIndexOf('-')
            || name.indexOf('/') >= 0
            || Chars.hasDigit(name, 0, name.length()));
  }

  @Nullable String read(SlotPattern.Capture capture) {
    Token token = last;
    if (capture.term() >= 0) {
      TextSpan term = match.span(capture.term());
      token = Token.around(term.text(), capture.after() ? term.end() - 1 : term.start());
    }
    int words = 0;
    int fillers = 0;
    while (token != null && words <= capture.reach() && fillers <= MOST_FILLERS) {
      token = capture.after() ? token.next() : token.previous();
      if (token == null || token.isOverLong()) {
        break;
      }
      String found = read(capture, token);
      if (found != null) {
        last = token;
        return found;
      }
      if (token.isFiller()) {
        fillers++;
      } else {
        words++;
      }
    }
    return null;
  }

  private @Nullable String read(SlotPattern.Capture capture, Token token) {
    return switch (capture.slot()) {
      case PARAMETER, KNOWN -> NameTokens.name(token, capture);
      case INPUT, OUTPUT -> ValueTokens.count(token);
      case SENT -> ValueTokens.number(token);
      case LEAST -> ValueTokens.least(token);
      case MOST -> token.markAfter() == ')' ? null : ValueTokens.number(token);
      case VALUE ->
          switch (kind) {
            case RENAME_PARAMETER -> NameTokens.name(token, capture);
            case SET_PARAMETER -> ValueTokens.json(token);
            case USE_MODEL -> ValueTokens.model(token);
            default -> ValueTokens.count(token);
          };
    };
  }
}
