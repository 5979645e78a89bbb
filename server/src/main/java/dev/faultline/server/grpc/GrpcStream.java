package dev.faultline.server.grpc;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import dev.faultline.server.admission.ConnectionSeats;
import dev.faultline.server.admission.Lease;
import dev.faultline.server.admission.Refusal;
import dev.faultline.server.netty.TappedStream;
import dev.faultline.server.service.DoorContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One stream's lease, and where its data goes. Event loop only. */
final class GrpcStream implements TappedStream.StreamListener, Lease.Holder {
  // What grpc-java keeps for each frame that it has not read yet.
  private static final int FRAME_OVERHEAD = 256;

  // grpc-java starts a call while it reads the headers, on the same thread.
  private static final ThreadLocal<@Nullable GrpcStream> OPENING = new ThreadLocal<>();

  private final TappedStream tapped;
  private final ConnectionSeats.Seat seat;
  private final DoorContext context;
  private @Nullable Lease lease;
  private @Nullable GrpcCall call;
  private boolean standardService;
  private boolean turnedAway;

  private GrpcStream(TappedStream tapped, ConnectionSeats.Seat seat, DoorContext context) {
    this.tapped = tapped;
    this.seat = seat;
    this.context = context;
  }

  static GrpcStream open(TappedStream tapped, ConnectionSeats.Seat seat, DoorContext context) {
    GrpcStream stream = new GrpcStream(tapped, seat, context);
    OPENING.set(stream);
    return stream;
  }

  /** Returns the stream of the call that is being started. */
  static GrpcStream opening() {
    return Objects.requireNonNull(OPENING.get(), "a call was started off its event loop");
  }

  /** Opens the lease, and returns whether it has room for a call that costs this much. */
  boolean admit(boolean vouchedFor, int bytes) {
    lease = context.admission().open(seat, vouchedFor, this);
    boolean hasRoom = lease.tryTake(bytes);
    if (!hasRoom) {
      // It takes memory until its refusal has been sent.
      lease.take(Lease.CALL_BYTES);
      turnedAway = lease.isSwamped();
    }
    return hasRoom;
  }

  /** Returns whether the call is refused at the least cost, with no status. */
  boolean isTurnedAway() {
    return turnedAway;
  }

  Lease lease() {
    return Objects.requireNonNull(lease);
  }

  TappedStream tapped() {
    return tapped;
  }

  /** Sends the data to one of our own calls. Data that nobody asks for is dropped. */
  void readBy(GrpcCall call) {
    this.call = call;
  }

  /** Leaves the data to grpc-java, for health and reflection, whose messages are tiny. */
  void readByGrpc() {
    standardService = true;
  }

  /** Runs a task on the event loop, from any thread. If it throws, the call does not hang. */
  void execute(Runnable task) {
    tapped
        .eventLoop()
        .execute(
            () -> {
              try {
                task.run();
              } catch (RuntimeException | Error bug) {
                context.log().bug(bug);
                tapped.refuse();
              }
            });
  }

  @Override
  public void onStarted() {
    OPENING.set(null);
    // grpc-java itself answers an unknown method or wrong headers.
    boolean answered = lease == null;
    if (answered && !tapped.isClosed()) {
      admit(false, Lease.CALL_BYTES);
    }
    if (turnedAway && !tapped.isWritable()) {
      tapped.closeConnection();
    } else if (turnedAway && !answered) {
      tapped.refuse();
    }
  }

  @Override
  public boolean onData(byte[] bytes, boolean last) {
    if (call != null) {
      seat.touch();
      call.onData(UnsafeByteOperations.unsafeWrap(bytes), last);
    } else if (!standardService) {
      return false;
    } else if (lease().tryTake((long) bytes.length + FRAME_OVERHEAD)) {
      tapped.forward(bytes, last);
    } else {
      standardService = false;
      tapped.refuse();
    }
    return true;
  }

  @Override
  public void onEndWithoutData() {
    if (call != null) {
      call.onData(ByteString.EMPTY, true);
    }
  }

  @Override
  public void onClosed() {
    if (call != null) {
      call.onCancel();
    }
    if (lease != null) {
      lease.close();
    }
  }

  @Override
  public void evict(Refusal why, int attempt) {
    execute(
        () -> {
          if (tapped.isClosed()) {
            return;
          }
          if (attempt == 0 && call != null && call.isOpen()) {
            call.fail(why);
          } else if (!tapped.isResetSent()) {
            tapped.refuse();
          } else {
            tapped.closeConnection();
          }
        });
  }
}
