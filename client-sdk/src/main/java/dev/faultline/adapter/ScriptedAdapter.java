package dev.faultline.adapter;

import dev.faultline.AdapterException;
import dev.faultline.ErrorCode;
import dev.faultline.classify.Reports;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An adapter for tests. Each attempt plays the next step of a script, and once the script has run
 * out it fails with {@link ErrorCode#NO_SCRIPTED_RESPONSE}. It is safe to share between threads.
 *
 * @param <Q> the request
 * @param <R> the reply, or one piece of a streamed reply
 */
public final class ScriptedAdapter<Q, R> implements Adapter<Q, R> {
  private record ScriptedTurn<R>(List<R> pieces, @Nullable Exception failure) {}

  private final Queue<ScriptedTurn<R>> script = new ArrayDeque<>();
  private final List<Q> requests = new ArrayList<>();

  /** Starts with an empty script. */
  public ScriptedAdapter() {}

  /** Adds an attempt that succeeds. */
  public ScriptedAdapter<Q, R> thenReply(R reply) {
    return thenStream(List.of(reply));
  }

  /** Adds an attempt that throws. */
  public ScriptedAdapter<Q, R> thenFail(Exception failure) {
    return thenStream(List.of(), failure);
  }

  /**
   * Adds an attempt that gets this response and reports it, as {@link HttpAdapter} would.
   *
   * @param status any status; under a 2xx the body counts as having no content
   */
  public ScriptedAdapter<Q, R> thenFail(int status, Map<String, String> headers, String body) {
    var response = Reports.http(status, headers, body).build();
    return thenFail(
        status / 100 == 2 ? AttemptException.noContent(response) : AttemptException.http(response));
  }

  /** Adds an attempt that streams these pieces and ends. */
  public ScriptedAdapter<Q, R> thenStream(List<? extends R> pieces) {
    return add(new ScriptedTurn<>(List.copyOf(pieces), null));
  }

  /** Adds an attempt that streams these pieces and then throws. */
  public ScriptedAdapter<Q, R> thenStream(List<? extends R> pieces, Exception failure) {
    return add(new ScriptedTurn<>(List.copyOf(pieces), Objects.requireNonNull(failure, "failure")));
  }

  /** Returns the request of every attempt so far, oldest first. */
  public synchronized List<Q> requests() {
    return Collections.unmodifiableList(new ArrayList<>(requests));
  }

  /** Returns how many steps have not been played. */
  public synchronized int remaining() {
    return script.size();
  }

  /**
   * Plays the next step.
   *
   * @throws IllegalStateException if that step is a stream of other than one piece
   */
  @Override
  public R call(Q request) throws Exception {
    List<R> pieces = new ArrayList<>();
    stream(request, pieces::add);
    if (pieces.size() != 1) {
      throw new IllegalStateException(
          "call met a scripted stream of " + pieces.size() + " pieces: use stream");
    }
    return pieces.get(0);
  }

  @Override
  public void stream(Q request, Consumer<? super R> sink) throws Exception {
    ScriptedTurn<R> step = next(request);
    step.pieces().forEach(sink);
    if (step.failure() != null) {
      throw step.failure();
    }
  }

  private synchronized ScriptedAdapter<Q, R> add(ScriptedTurn<R> step) {
    script.add(step);
    return this;
  }

  private synchronized ScriptedTurn<R> next(Q request) {
    requests.add(request);
    ScriptedTurn<R> step = script.poll();
    if (step == null) {
      throw AdapterException.builder(ErrorCode.NO_SCRIPTED_RESPONSE)
          .message("no scripted response for attempt " + requests.size())
          .build();
    }
    return step;
  }
}
