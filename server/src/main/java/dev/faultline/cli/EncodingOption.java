package dev.faultline.cli;

import dev.faultline.cli.io.Console;
import dev.faultline.cli.io.InputSource;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that states the code page of a command's input. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of text that is not Unicode. Default: a guess.")
  private @Nullable Charset encoding;

  InputSource source(Console console, String name) {
    return console.source(name).in(encoding);
  }
}
