package dev.faultline.internal.traffic;

import dev.faultline.FaultException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/**
 * The one lock and the one timer over a gateway's rooms and lanes. A call to a calm lane takes
 * neither. Waiting calls are woken outside the lock.
 */
public final class TrafficControl {
  private final List<WaitingRoom> rooms;
  private final Ticker ticker;
  private final int maxWaiting;
  private final List<Ticket> decided = new ArrayList<>();
  private int asleep;
  private long timerAt = Nanos.FOREVER;
  private Runnable cancelTimer = () -> {};

  /** The rooms are in the order in which calls try them. */
  public TrafficControl(List<WaitingRoom> rooms, Ticker ticker, int maxWaiting) {
    this.rooms = List.copyOf(rooms);
    this.ticker = ticker;
    this.maxWaiting = maxWaiting;
  }

  public List<WaitingRoom> rooms() {
    return rooms;
  }

  /** Queues a call after its own backoff. */
  public void enter(Ticket ticket, long backoff) {
    update(
        false,
        now -> {
          if (backoff <= 0) {
            join(ticket, now);
          } else {
            asleep++;
            ticket.asleep = ticker.schedule(backoff, () -> wake(ticket));
          }
          return true;
        });
  }

  /** Takes back a ticket that its call will not use, whether or not it has been decided. */
  public void leave(Ticket ticket) {
    update(
        false,
        now -> {
          Permit permit = ticket.permit;
          ticket.permit = null;
          if (permit != null) {
            permit.lane().tempo.end();
            permit.lane().abandoned(permit);
          }
          return endSleep(ticket) || ticket.room.leave(ticket);
        });
  }

  public List<LaneChange> answered(Permit permit, long time) {
    Lane lane = permit.lane();
    lane.tempo.answered(time);
    lane.tempo.end();
    return lane.calm ? List.of() : update(false, now -> lane.answered(permit, now));
  }

  /** With {@code retry}, the attempt repeated one that had failed on the same lane. */
  public List<LaneChange> failed(Permit permit, FaultException fault, boolean retry) {
    permit.lane().tempo.end();
    return update(true, now -> permit.lane().failed(permit, fault, retry, now));
  }

  /** Ends an attempt with no verdict on its lane. */
  public void abandoned(Permit permit) {
    permit.lane().tempo.end();
    act(now -> permit.lane().abandoned(permit));
  }

  /** Asks what to do about a refused credential. The attempt is not ended. */
  public Renewal.NextMove credentialRefused(Permit permit, FaultException fault) {
    return update(false, now -> permit.lane().renewal.refused(permit, fault, now));
  }

  public void refreshed(Lane lane) {
    act(lane.renewal::done);
  }

  public void shown(Lane lane, Headroom headroom) {
    act(now -> lane.pace.shown(headroom, now));
  }

  public void reset() {
    act(now -> rooms.forEach(room -> room.lanes().forEach(Lane::reset)));
  }

  public synchronized LaneView view(Lane lane) {
    return lane.view(ticker.now());
  }

  public synchronized int queued(WaitingRoom room) {
    return room.size();
  }

  /** The calls that queue or back off. */
  public synchronized int waiting() {
    int waiting = asleep;
    for (WaitingRoom room : rooms) {
      waiting += room.size();
    }
    return waiting;
  }

  /** Whether no more calls may wait. */
  public boolean isFull() {
    return waiting() >= maxWaiting;
  }

  /** Whether one of these lanes of a room could take a call, now or soon. */
  public synchronized boolean isUsable(WaitingRoom room, List<Lane> lanes) {
    return room.isUsable(ticker.now(), lanes);
  }

  /** Whether a later room could take a call, now or soon. */
  public synchronized boolean hasBackup(WaitingRoom room) {
    for (WaitingRoom later : rooms.subList(rooms.indexOf(room) + 1, rooms.size())) {
      if (isUsable(later, later.lanes())) {
        return true;
      }
    }
    return false;
  }

  private void wake(Ticket ticket) {
    act(
        now -> {
          if (endSleep(ticket)) {
            join(ticket, now);
          }
        });
  }

  private boolean endSleep(Ticket ticket) {
    Runnable cancel = ticket.asleep;
    if (cancel != null) {
      cancel.run();
      ticket.asleep = null;
      asleep--;
    }
    return cancel != null;
  }

  private void join(Ticket ticket, long now) {
    ticket.room.join(ticket, now, hasBackup(ticket.room), isFull(), decided);
  }

  private void act(LongConsumer change) {
    update(
        false,
        now -> {
          change.accept(now);
          return true;
        });
  }

  /** Makes a change, and then whatever follows from it for the calls that wait. */
  private <T> T update(boolean review, LongFunction<T> change) {
    T result;
    List<Ticket> woken;
    synchronized (this) {
      long now = ticker.now();
      result = change.apply(now);
      long next = Nanos.FOREVER;
      for (WaitingRoom room : rooms) {
        boolean backup = room.size() > 0 && hasBackup(room);
        next = Math.min(next, room.serve(now, backup, review, decided));
        room.lanes().forEach(lane -> lane.noteCalm(now));
      }
      if (next != timerAt) {
        cancelTimer.run();
        timerAt = next;
        cancelTimer = next >= Nanos.FOREVER ? () -> {} : ticker.schedule(next - now, this::tick);
      }
      woken = List.copyOf(decided);
      decided.clear();
    }
    woken.forEach(ticket -> ticket.decided().complete(true));
    return result;
  }

  private void tick() {
    act(now -> timerAt = -1);
  }
}
