package dev.faultline.gateway;

import dev.faultline.internal.cause.CauseChain;
import dev.faultline.internal.text.UnsafeCharacters;
import dev.faultline.internal.traffic.LaneChange;
import dev.faultline.redact.Redactor;
import java.lang.System.Logger.Level;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Hands out events.
 *
 * @param timed those of {@code all} that also asked for timings
 */
record Listeners(
    List<Consumer<? super GatewayEvent>> all, List<Consumer<? super GatewayEvent>> timed) {

  void publish(GatewayEvent event) {
    for (Consumer<? super GatewayEvent> listener :
        event instanceof GatewayEvent.Timed ? timed : all) {
      try {
        listener.accept(event);
      } catch (RuntimeException e) {
        warn("a listener threw", e);
      }
    }
  }

  void publish(String target, List<LaneChange> changes) {
    for (LaneChange change : changes) {
      publish(
          switch (change.to()) {
            case DOWN -> new GatewayEvent.CircuitOpened(target, change.duration());
            case PARKED -> new GatewayEvent.Parked(target, change.duration());
            default -> new GatewayEvent.CircuitClosed(target);
          });
    }
  }

  /** Logs redacted text and not the exception, whose message may hold a key. */
  static void warn(String what, Throwable thrown) {
    StringBuilder text = new StringBuilder(what);
    for (Throwable link : CauseChain.of(thrown)) {
      text.append(": ").append(link);
    }
    Arrays.stream(thrown.getStackTrace()).limit(1).forEach(at -> text.append(", at ").append(at));
    System.getLogger(Gateway.class.getName())
        .log(Level.WARNING, oneLine(Redactor.redact(text.toString())));
  }

  private static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    text.chars().forEach(c -> line.append(UnsafeCharacters.includes((char) c) ? ' ' : (char) c));
    return line.toString();
  }
}
