package dev.faultline.repair;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.faultline.Remedy;
import dev.faultline.RemedyKind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What it was about a request that a provider refused, so that others are left as they are. */
final class RefusedFeatures {
  /** Modes in which a model can refuse what it otherwise takes. */
  private static final List<String> MODES = List.of("thinking", "reasoning", "stream", "tool");

  private static final Set<String> OFF = Set.of("false", "none", "disabled");

  private record Features(int sideOfValue, boolean statesAllowance, List<Boolean> modes) {}

  private final Remedy remedy;
  private final List<String> modes;
  private final Features refused;

  RefusedFeatures(JsonObject refused, Remedy remedy, String providerMessage) {
    String said = providerMessage.toLowerCase(Locale.ROOT).replace("upstream", "");
    this.remedy = remedy;
    modes =
        MODES.stream().filter(m -> said.contains(m) && !remedy.parameter().contains(m)).toList();
    this.refused = features(refused);
  }

  boolean recurIn(JsonObject body) {
    return features(body).equals(refused);
  }

  /** A stated value may be a bound, so it holds only for values on the same side of it. */
  private Features features(JsonObject body) {
    List<BodyField> fields = BodyField.find(body, remedy.parameter());
    BigDecimal stated = JsonBodies.number(JsonBodies.parse(remedy.value()));
    BigDecimal sent = fields.isEmpty() ? null : JsonBodies.number(fields.get(0).value());
    return new Features(
        stated == null || sent == null ? 0 : sent.compareTo(stated),
        remedy.kind() == RemedyKind.LOWER_MAX_TOKENS && OutputAllowance.isStated(body),
        modes.stream().map(mode -> isOn(body, mode)).toList());
  }

  private static boolean isOn(JsonObject body, String mode) {
    return body.keySet().stream().anyMatch(name -> name.contains(mode) && isOn(body.get(name)));
  }

  private static boolean isOn(JsonElement setting) {
    return setting.isJsonPrimitive()
        ? !OFF.contains(setting.getAsString())
        : !setting.isJsonNull()
            && !OFF.contains(JsonBodies.text(setting, "type"))
            && !OFF.contains(JsonBodies.text(setting, "effort"));
  }
}
