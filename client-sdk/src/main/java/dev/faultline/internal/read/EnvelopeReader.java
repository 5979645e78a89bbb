package dev.faultline.internal.read;

import dev.faultline.FieldError;
import dev.faultline.internal.text.Chars;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the error-bearing fields of one JSON object or printed map, in one pass and with no tree.
 */
final class EnvelopeReader {
  private static final int MAX_NESTING = 24;

  /** A code is more telling than a reason, then a type, then a status's name. */
  private static final int CODE_RANK = Evidence.HEADER_RANK - 1;

  private static final int MAX_SPARE_TEXTS = 4;
  private static final int MAX_CODE_LIKE_LENGTH = 16;
  private static final int MAX_PATH_STEPS = 32;
  private static final int MAX_FIELD_LENGTH = 512;

  /** Which of a container's fields count. */
  private enum Counting {
    ERROR,
    /** Under an unknown name: only a field named as an error. */
    UNKNOWN,
    /** In a reply: that, and the finish reason. */
    REPLY,
    HEADERS
  }

  private final ErrorReader reader;
  private final Evidence evidence;
  private final LooseCursor cursor;
  private final List<String> spare = new ArrayList<>();
  private final List<String> compared = new ArrayList<>();
  private final List<Object> location = new ArrayList<>();
  private String field = "";
  private String key = "";
  private String lastMessage = "";
  private boolean sawMessage;
  private boolean sawCode;
  private boolean lost;

  EnvelopeReader(ErrorReader reader, Evidence evidence, String text, int start) {
    this.reader = reader;
    this.evidence = evidence;
    this.cursor = new LooseCursor(text, start);
  }

  /** Returns where the object ends, or where it stops making sense. */
  int read(int depth) {
    object(Counting.ERROR, depth, 0);
    // An unknown field can hold anything, a prompt included, so it is read only for want of all
    // else.
    if (!sawMessage && !sawCode) {
      spare.forEach(text -> reader.read(text, depth));
      compared.forEach(evidence.echoed()::addText);
    }
    return cursor.at;
  }

  private void object(Counting counting, int depth, int nesting) {
    cursor.at++;
    for (char c = cursor.peek(); c != 0 && !lost; c = cursor.peek()) {
      if (c == '}') {
        cursor.at++;
        break;
      } else if (c == ',' || c == ')') {
        cursor.at++;
      } else if (cursor.name()) {
        int nameStart = cursor.start;
        int nameEnd = cursor.end;
        FieldNames.Meaning meaning = evidence.fields.of(cursor.text, nameStart, nameEnd);
        if (!meaning.provider().isEmpty()
            && evidence.fields.isOwnSpelling(cursor.text.substring(nameStart, nameEnd))) {
          evidence.envelopeProvider = meaning.provider();
        }
        value(meaning.role(), nameStart, nameEnd, counting, depth, nesting, false);
      } else {
        lost = true;
      }
    }
    if (!location.isEmpty() || !field.isEmpty()) {
      String reason = Prose.clip(lastMessage, MAX_FIELD_LENGTH);
      FieldError error =
          location.isEmpty() ? FieldError.of(field, reason) : new FieldError(location, reason);
      evidence.addFieldError(error);
      // "Should be at most 4096" means something only beside its field's name.
      if (!location.isEmpty()) {
        evidence.addDetail("field '" + location.get(location.size() - 1) + "' " + reason, depth);
        evidence.echoed().addPath(error);
      }
      location.clear();
      field = "";
    }
  }

  private void value(
      Role role,
      int nameStart,
      int nameEnd,
      Counting counting,
      int depth,
      int nesting,
      boolean inList) {
    cursor.skipWrappers();
    char c = cursor.peek();
    boolean counts =
        counting == Counting.ERROR
            || role == Role.ERROR
            || (counting == Counting.REPLY && role == Role.FINISH_REASON);
    if (c != '{' && c != '[' && c != '(') {
      cursor.scalar(inList);
      if (counting == Counting.HEADERS) {
        evidence.headers().addEmbedded(cursor.text.substring(nameStart, nameEnd), cursor.value());
      }
      if (counting == Counting.HEADERS ? role == Role.TYPE : counts && role != Role.ECHO) {
        scalar(role, nameStart, nameEnd, depth);
      } else if (counting != Counting.HEADERS && role == Role.MESSAGE) {
        scalar(Role.OTHER, nameStart, nameEnd, depth);
      }
    } else if (role == Role.ECHO
        || role == Role.TEXT
        || role == Role.TRACE_ID
        || role == Role.COMPARED
        || nesting > MAX_NESTING) {
      cursor.skipContainer();
    } else if (c == '{') {
      object(counts ? countingUnder(role) : counting, depth, nesting + 1);
    } else {
      cursor.at++;
      for (c = cursor.peek(); c != 0 && c != '}' && !lost; c = cursor.peek()) {
        if (c == ',' || c == ']' || c == ')') {
          cursor.at++;
          if (c != ',') {
            break;
          }
        } else {
          value(role, nameStart, nameEnd, counting, depth, nesting + 1, true);
        }
      }
    }
  }

  private static Counting countingUnder(Role role) {
    return switch (role) {
      case ERROR, MESSAGE, INNER, CONTAINER, PARAM, STATUS, VALUE -> Counting.ERROR;
      case REPLIES -> Counting.REPLY;
      case HEADERS -> Counting.HEADERS;
      default -> Counting.UNKNOWN;
    };
  }

  private void scalar(Role role, int nameStart, int nameEnd, int depth) {
    if ((role == Role.OTHER || role == Role.CONTAINER || role == Role.TEXT)
        && (sawMessage || spare.size() == MAX_SPARE_TEXTS)) {
      return;
    }
    String value = cursor.value();
    if (value.isEmpty()) {
      return;
    }
    switch (role) {
      case ERROR, MESSAGE -> message(value, depth);
      case INNER -> message(value, depth + 1);
      case CODE -> code(value, depth, CODE_RANK);
      case REASON -> code(value, depth, CODE_RANK - 1);
      case TYPE -> code(value, depth, CODE_RANK - 2);
      // JavaScript names an error's class here, and a validator the tool or field that it rejects.
      case NAME -> {
        if (Character.isUpperCase(value.charAt(0)) || value.endsWith("error")) {
          code(value, depth, CODE_RANK - 2);
        } else {
          evidence.addEchoedCode(value, depth);
        }
      }
      case COMPARED -> {
        if (compared.size() < MAX_SPARE_TEXTS) {
          compared.add(value);
        }
      }
      case STATUS -> code(value, depth, CODE_RANK - 3);
      case PARAM -> param(value, depth);
      case OTHER, CONTAINER, TEXT -> {
        if (value.indexOf(' ') > 0
            || value.charAt(value.length() - 1) > 0x2e80
            || value.startsWith("{")
            || (!cursor.quoted && Chars.isLetterInAnyScript(value.charAt(0)))) {
          String name = cursor.text.substring(nameStart, nameEnd);
          spare.add(name.indexOf(' ') > 0 ? name + ": " + value : value);
        }
      }
      default -> {
        if (value.length() <= MAX_FIELD_LENGTH) {
          fact(role, value, cursor.text.substring(nameStart, nameEnd), depth);
        }
      }
    }
  }

  private void fact(Role role, String value, String name, int depth) {
    switch (role) {
      case FINISH_REASON -> {
        evidence.finishReason = value;
        evidence.addHint(name.startsWith("block") ? "prompt_blocked" : "");
      }
      case REQUEST_ID -> evidence.requestId = value;
      case TRACE_ID -> evidence.traceId = value;
      case ID -> evidence.errorId = value;
      case FIELD -> field = value;
      case KEY -> key = value;
      case VALUE -> {
        if (evidence.fields.of(key).role() == Role.LABELLED) {
          fact(Role.LABELLED, value, key, depth);
        }
      }
      case LOCATION -> {
        // FastAPI's paths begin with where the field was sent.
        if (location.size() < MAX_PATH_STEPS && !(location.isEmpty() && value.equals("body"))) {
          location.addAll(FieldError.of(value, "").path());
        }
      }
      case DELAY -> evidence.delay = value;
      case DELAY_MILLIS -> evidence.delay = value + "ms";
      case RESET_TIME -> evidence.resetTime = value;
      case LABELLED -> evidence.addDetail(name + " " + value, depth);
      default -> {}
    }
  }

  private void message(String value, int depth) {
    if (!value.equals("true") && !value.equals("false")) {
      sawMessage = true;
      lastMessage = value;
      // A message this short, such as "Not Found" or "invalid_grant", is a code in all but name.
      if (value.length() <= MAX_CODE_LIKE_LENGTH
          && Statuses.parse(value) == 0
          && value.indexOf('{') < 0) {
        if (Echoes.blot(value).equals(value)) {
          evidence.addHint(value);
        } else {
          evidence.addEchoedCode(value, evidence.codeDepth());
        }
      }
      reader.read(value, depth);
    }
  }

  private void code(String value, int depth, int rank) {
    int status = Statuses.parse(value);
    if (status != 0) {
      evidence.addStatus(status, depth);
    } else if (value.indexOf(' ') > 0) {
      reader.readDetail(value, depth);
    } else if (!value.equals("error") && !value.equals("0") && !value.equals("200")) {
      sawCode |= rank == CODE_RANK;
      evidence.addCode(value, depth, rank);
    }
  }

  /** Some gateways put the upstream's status or message where a field's name belongs. */
  private void param(String value, int depth) {
    if (Statuses.parse(value) != 0) {
      evidence.addStatus(Statuses.parse(value), depth);
    } else if (value.indexOf(' ') > 0 && !lastMessage.contains(value)) {
      message(value, depth + 1);
    } else if (value.length() <= MAX_FIELD_LENGTH) {
      evidence.param = value;
      // Under a 404, "file_id" says what was not found.
      if (value.endsWith("_id") && evidence.status() == 404) {
        List<String> displaced = List.copyOf(evidence.codes());
        evidence.addCode(value, depth, 0);
        displaced.forEach(code -> evidence.addEchoedCode(code, depth));
      }
    }
  }
}
