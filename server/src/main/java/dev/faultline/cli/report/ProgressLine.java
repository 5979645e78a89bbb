package dev.faultline.cli.report;

import dev.faultline.cli.io.Console;
import dev.faultline.cli.io.InputSource;
import dev.faultline.cli.io.Spelling;
import java.time.Duration;

/** One line on standard error that is rewritten as a log is read, where that is a terminal. */
public final class ProgressLine implements AutoCloseable {
  private static final long INTERVAL_NANOS = Duration.ofMillis(100).toNanos();

  private final Console console;
  private final InputSource source;
  private final FailureTally tally;
  private final boolean visible;
  private final long size;
  private long shownAt;
  private int width;

  public ProgressLine(Console console, InputSource source, FailureTally tally) {
    this.console = console;
    this.source = source;
    this.tally = tally;
    size = source.size();
    // It would write over what a person is typing.
    visible = console.errorIsTerminal() && (size > 0 || !console.inputIsTerminal());
  }

  public void update() {
    long now = System.nanoTime();
    if (!visible || (width > 0 && now - shownAt < INTERVAL_NANOS)) {
      return;
    }
    shownAt = now;
    String share =
        size > 0 ? Spelling.percent(Math.min(source.bytesRead(), size), size) + "  " : "";
    show(
        share
            + Spelling.count(tally.lines(), "line")
            + ", "
            + Spelling.count(tally.total().failures(), "failure"));
  }

  /** Wipes the line. */
  @Override
  public void close() {
    if (width > 0) {
      show("");
    }
  }

  private void show(String text) {
    console.err().print(text + " ".repeat(Math.max(0, width - text.length())) + "\r");
    console.err().flush();
    width = text.length();
  }
}
