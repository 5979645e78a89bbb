package dev.faultline.internal.read;

import dev.faultline.internal.words.WordTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The fields of errors, by their names in any case and with any underscores or hyphens. */
public final class FieldNames {
  /** What a name holds, and the provider that it gives away, or an empty string. */
  record Meaning(Role role, String provider) {}

  private static final Meaning UNKNOWN = new Meaning(Role.OTHER, "");
  private static final Meaning AN_ERROR = new Meaning(Role.ERROR, "");

  private final WordTable slots = new WordTable("_-$");
  private final List<Meaning> meanings = new ArrayList<>(List.of(UNKNOWN));
  private final Set<String> spellings = new HashSet<>();

  /** Starts with the common names. */
  public FieldNames() {
    for (Role role : Role.values()) {
      for (String name : role.names()) {
        put(name, new Meaning(role, ""));
      }
    }
  }

  /** Whether the name already means something else. */
  public boolean contradicts(String name, EnvelopeField field) {
    Role role = of(name).role();
    return role != Role.OTHER && role != field.role;
  }

  public void define(String name, EnvelopeField field) {
    put(name, new Meaning(field.role, of(name).provider()));
  }

  /** Says that only this provider has a field of this name, spelled just so. */
  public void attribute(String name, String provider) {
    put(name, new Meaning(of(name).role(), provider));
    spellings.add(name);
  }

  /** Many gateways have an {@code errorMsg}, and only Qianfan an {@code error_msg}. */
  boolean isOwnSpelling(String name) {
    return spellings.contains(name);
  }

  Meaning of(String name) {
    return of(name, 0, name.length());
  }

  Meaning of(String text, int start, int end) {
    int slot = slots.get(text, start, end);
    // Gateways name what they wrap freely, as in "external_model_error".
    return slot == 0 && end - start > 5 && text.regionMatches(true, end - 5, "error", 0, 5)
        ? AN_ERROR
        : meanings.get(slot);
  }

  private void put(String name, Meaning meaning) {
    if (slots.get(name) == 0) {
      slots.put(name, meanings.size());
      meanings.add(meaning);
    } else {
      meanings.set(slots.get(name), meaning);
    }
  }
}
