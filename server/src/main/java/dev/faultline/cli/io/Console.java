package dev.faultline.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;

/** A command's three streams. Both outputs are UTF-8 whatever the locale. */
public final class Console {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final IntPredicate isTerminal;

  /** {@code isTerminal} answers for a file descriptor: 0, 1 or 2. */
  public Console(InputStream in, OutputStream out, OutputStream err, IntPredicate isTerminal) {
    this.in = in;
    this.out =
        new PrintWriter(
            new BufferedWriter(
                new OutputStreamWriter(new CheckedOutput(out), UTF_8), BUFFER_BYTES));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.isTerminal = isTerminal;
  }

  /** Returns this process's own streams. */
  public static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Console::isSystemTerminal);
  }

  /** Returns the file of this name, or standard input for {@code -}. */
  public InputSource source(String name) {
    return name.equals("-")
        ? InputSource.standardInput(in, this::complain)
        : InputSource.file(name, this::complain);
  }

  /** Returns standard output. It is buffered, and a write that fails ends the command. */
  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Prints {@code faultline: MESSAGE} as one line of standard error. */
  public void complain(String message) {
    err.println("faultline: " + Printable.line(message));
  }

  public boolean inputIsTerminal() {
    return isTerminal.test(0);
  }

  public boolean errorIsTerminal() {
    return isTerminal.test(2);
  }

  // System.console() tells only whether input and output are both terminals, so Linux is asked.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isSystemTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }
}
