package dev.faultline.internal.traffic;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The queue before one pool of lanes: who goes next, and who would wait in vain. */
public final class WaitingRoom {
  /** The whole queue is looked over for expired waits no more often. */
  private static final long REVIEW_GRAIN = 10 * Nanos.MILLI;

  private static final double LATE_TURN = 2 / 3.0;

  /** Stands for any request that a lane has not met. */
  private static final Object STRANGER = new Object();

  private final List<Lane> lanes;
  private final long maxWait;
  private final NavigableSet<Ticket> queue =
      new TreeSet<>(
          Comparator.<Ticket>comparingLong(ticket -> ticket.arrival)
              .thenComparingLong(ticket -> ticket.serial));
  private long reviewAt = Nanos.FOREVER;
  private long serials;
  private volatile boolean empty = true;

  public WaitingRoom(List<Lane> lanes, long maxWait) {
    this.lanes = List.copyOf(lanes);
    this.maxWait = maxWait;
  }

  public List<Lane> lanes() {
    return lanes;
  }

  /** Returns a permit with no lock taken, or null unless nobody waits and every lane is calm. */
  public @Nullable Permit walkIn(long now, @Nullable Object request) {
    Lane best = null;
    for (int i = 0; i < lanes.size(); i++) {
      Lane lane = lanes.get(i);
      if (!lane.calm) {
        return null;
      }
      best = lessBusy(best, lane);
    }
    return empty && best != null ? best.permit(now, request) : null;
  }

  /** Whether a call that came now could go, or queue for a turn that is near. */
  boolean isUsable(long now, List<Lane> among) {
    for (Lane lane : among) {
      LaneClosure closure = lane.closure(now, null, false);
      // A parked lane's probe is nearly always due, and is no reason to leave another target.
      if (closure == null
          ? lane.condition(now) != LaneCondition.PARKED
          : closure.kind() == LaneClosure.Patience.TURN && closure.backAt() - now <= maxWait) {
        return true;
      }
    }
    return false;
  }

  /** Queues a call, and turns it away at once if it would wait in vain or the room is full. */
  void join(Ticket ticket, long now, boolean backup, boolean full, List<Ticket> decided) {
    ticket.serial = serials++;
    queue.add(ticket);
    empty = false;
    admit(now, backup, decided);
    if (ticket.permit == null) {
      int ahead = queue.last() == ticket ? queue.size() - 1 : 0;
      if (!stays(ticket, ahead, now, backup, full)) {
        leave(ticket);
        decided.add(ticket);
      }
    }
  }

  boolean leave(Ticket ticket) {
    boolean found = queue.ceiling(ticket) == ticket && queue.remove(ticket);
    empty = queue.isEmpty();
    return found;
  }

  /**
   * Lets in whoever can go, and returns when to do so again.
   *
   * @param review whether a lane has got worse, so that every wait must be judged again
   */
  long serve(long now, boolean backup, boolean review, List<Ticket> decided) {
    admit(now, backup, decided);
    if (review || now >= reviewAt) {
      reviewAt = Nanos.FOREVER;
      int ahead = 0;
      for (Iterator<Ticket> each = queue.iterator(); each.hasNext(); ) {
        Ticket ticket = each.next();
        if (stays(ticket, ahead, now, backup, false)) {
          ahead++;
        } else {
          each.remove();
          decided.add(ticket);
        }
      }
    }
    empty = queue.isEmpty();
    long next = empty ? Nanos.FOREVER : reviewAt;
    for (int i = 0; !empty && i < lanes.size(); i++) {
      for (Object request : new Object[] {queue.first().request, STRANGER}) {
        LaneClosure closure = lanes.get(i).closure(now, request, backup);
        next = closure == null ? next : Math.min(next, closure.until());
      }
    }
    return next;
  }

  int size() {
    return queue.size();
  }

  private void admit(long now, boolean backup, List<Ticket> decided) {
    for (Iterator<Ticket> each = queue.iterator(); each.hasNext(); ) {
      Ticket ticket = each.next();
      Lane lane = open(ticket, now, true);
      lane = lane != null || backup ? lane : open(ticket, now, false);
      if (lane != null) {
        each.remove();
        ticket.permit = lane.admit(now, ticket.request);
        decided.add(ticket);
      } else if (ticket.lanes.size() == lanes.size()
          && lanes.stream().allMatch(any -> any.closure(now, STRANGER, backup) != null)) {
        // It is held for no reason of its own, so those behind it are held too.
        break;
      }
    }
  }

  private static @Nullable Lane open(Ticket ticket, long now, boolean choosy) {
    Lane best = null;
    for (Lane lane : ticket.lanes) {
      if (lane.closure(now, ticket.request, choosy) == null) {
        best = lessBusy(best, lane);
      }
    }
    return best;
  }

  /** A slow lane has more in flight, and so gets less. Idle ones take turns. */
  private static Lane lessBusy(@Nullable Lane best, Lane other) {
    if (best == null) {
      return other;
    }
    long order = best.tempo.inFlight() - other.tempo.inFlight();
    return order > 0 || (order == 0 && best.tempo.begun() > other.tempo.begun()) ? other : best;
  }

  /** Judges a wait. Where it is in vain, the ticket is told why. */
  private boolean stays(Ticket ticket, int ahead, long now, boolean backup, boolean full) {
    double perSecond = 0;
    for (Lane lane : ticket.lanes) {
      LaneClosure closure = lane.closure(now, ticket.request, backup);
      boolean out = closure != null && closure.kind() == LaneClosure.Patience.SHUT;
      perSecond += out ? 0 : lane.pace.atMost();
    }
    long queueing = perSecond == 0 ? 0 : (long) (ahead / perSecond * Nanos.SECOND);
    long limit = -1;
    for (Lane lane : ticket.lanes) {
      LaneClosure closure = lane.closure(now, ticket.request, backup);
      long patience = closure == null ? ticket.deadline : patience(ticket, closure, backup);
      // An outage may end at any moment; a turn does not come early.
      boolean near =
          closure == null
              || closure.kind() == LaneClosure.Patience.OUTAGE
              || closure.backAt() + queueing <= patience;
      limit = near ? Math.max(limit, patience) : limit;
    }
    if (now < limit && !full) {
      reviewAt = Math.min(reviewAt, Math.max(limit, now + REVIEW_GRAIN));
      return true;
    }
    for (Lane lane : ticket.lanes) {
      LaneClosure closure = lane.closure(now, ticket.request, backup);
      if (closure != null) {
        String state =
            closure.state() + (full && now < limit ? ", with too many calls waiting" : "");
        ticket.closures().put(lane, closure.delayedTo(closure.backAt() + queueing, state));
      }
    }
    return false;
  }

  /** The time until which a call will wait. */
  private long patience(Ticket ticket, LaneClosure closure, boolean backup) {
    long time = ticket.deadline - ticket.queuedAt;
    if (backup) {
      return closure.kind() == LaneClosure.Patience.TURN
          ? ticket.queuedAt + Math.min(maxWait, (long) (time * LATE_TURN))
          : -1;
    }
    return switch (closure.kind()) {
      case TURN, STALLED -> ticket.deadline;
      case OUTAGE ->
          Math.min(ticket.deadline, Math.max(ticket.queuedAt, closure.since()) + maxWait);
      case SHUT -> -1;
    };
  }
}
