package dev.faultline.gateway;

import dev.faultline.internal.traffic.Lane;
import dev.faultline.internal.traffic.LaneClosure;
import dev.faultline.internal.traffic.Permit;
import dev.faultline.internal.traffic.Ticket;
import dev.faultline.internal.traffic.TrafficControl;
import dev.faultline.internal.traffic.WaitingRoom;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Where one call may still go, and its wait for a turn there. It never returns to a pool. */
final class Itinerary {
  private final GatewayParts<?, ?> parts;
  private final TrafficControl control;
  private final FaultTrail trail;
  private final @Nullable Object request;
  private int stop;
  private List<Lane> lanes;
  private long arrival;
  private long queuedAt = -1;

  /** Where the next attempt may go, if not to any of the lanes. */
  private @Nullable List<Lane> preferred;

  private long backoff;
  private @Nullable Ticket ticket;

  Itinerary(GatewayParts<?, ?> parts, FaultTrail trail, @Nullable Object request, long start) {
    this.parts = parts;
    this.trail = trail;
    this.request = request;
    control = parts.control();
    lanes = room().lanes();
    arrival = start;
  }

  /**
   * Returns leave to send, or null where the call must first wait for {@link #turn()}.
   *
   * @throws FaultException if no target that is left will take the call in time
   */
  @Nullable Permit next(long deadline) {
    while (stop < control.rooms().size()) {
      Ticket asked = ticket != null ? ticket : ask(deadline);
      if (!asked.decided().isDone()) {
        ticket = asked;
        return null;
      }
      ticket = null;
      boolean narrowed = preferred != null;
      preferred = null;
      if (asked.permit() != null) {
        return asked.permit();
      }
      if (!narrowed) {
        asked.closures().forEach(this::skipped);
        leavePool();
      }
    }
    throw trail.mostUseful();
  }

  private Ticket ask(long deadline) {
    queuedAt = queuedAt < 0 ? parts.ticker().now() + backoff : queuedAt;
    Ticket asked =
        new Ticket(
            room(), preferred != null ? preferred : lanes, request, arrival, queuedAt, deadline);
    control.enter(asked, backoff);
    backoff = 0;
    return asked;
  }

  private void skipped(Lane lane, LaneClosure closure) {
    long now = parts.ticker().now();
    trail.refused(lane, closure, now);
    String name = parts.routes().get(lane.index()).name();
    parts.listeners().publish(new GatewayEvent.Skipped(name, closure.remaining(now)));
  }

  CompletableFuture<Boolean> turn() {
    return Objects.requireNonNull(ticket).decided();
  }

  /** Gives up any place in a queue. */
  void abort() {
    if (ticket != null) {
      control.leave(ticket);
      ticket = null;
    }
  }

  /** Goes to the back of the queue, so that the calls that wait take turns at being the probe. */
  void retryAfter(long delay, long now) {
    backoff = delay;
    arrival = now;
  }

  /** Keeps its place in the queue. */
  void retryInPlace(long delay) {
    backoff = delay;
  }

  /** Tries these members first. */
  void prefer(List<Lane> some) {
    preferred = some;
  }

  void leave(Lane lane) {
    lanes = others(lane);
    if (lanes.isEmpty()) {
      leavePool();
    }
  }

  void leavePool() {
    stop++;
    lanes = stop < control.rooms().size() ? room().lanes() : List.of();
  }

  /** The pool's other members that the call has not left. */
  List<Lane> others(Lane lane) {
    return lanes.stream().filter(other -> other != lane).toList();
  }

  boolean isUsable(List<Lane> some) {
    return control.isUsable(room(), some);
  }

  boolean hasBackup() {
    return control.hasBackup(room());
  }

  boolean isLastPool() {
    return stop == control.rooms().size() - 1;
  }

  private WaitingRoom room() {
    return control.rooms().get(stop);
  }
}
