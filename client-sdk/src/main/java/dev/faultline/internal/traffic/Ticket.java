package dev.faultline.internal.traffic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One call's wait for a turn at one pool. It ends in a permit, or in why there was none. */
public final class Ticket {
  final WaitingRoom room;
  final List<Lane> lanes;
  final @Nullable Object request;

  /** Its place in the queue: earlier goes first. */
  final long arrival;

  /** When the call first had to queue, from which {@code maxWait} counts. */
  final long queuedAt;

  final long deadline;

  private final CompletableFuture<Boolean> decided = new CompletableFuture<>();
  private final Map<Lane, LaneClosure> closures = new LinkedHashMap<>();

  long serial;
  @Nullable Permit permit;

  /** Cancels the backoff that comes before the queue. */
  @Nullable Runnable asleep;

  /** Asks for any of {@code lanes}, which are some of the room's. */
  public Ticket(
      WaitingRoom room,
      List<Lane> lanes,
      @Nullable Object request,
      long arrival,
      long queuedAt,
      long deadline) {
    this.room = room;
    this.lanes = lanes;
    this.request = request;
    this.arrival = arrival;
    this.queuedAt = queuedAt;
    this.deadline = deadline;
  }

  /** Completes once there is a permit, or there will be none. */
  public CompletableFuture<Boolean> decided() {
    return decided;
  }

  public @Nullable Permit permit() {
    return permit;
  }

  /** Why each lane turned the call away. */
  public Map<Lane, LaneClosure> closures() {
    return closures;
  }
}
