package dev.faultline.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs every benchmark, prints the table and writes the ratios. */
public final class Bench {
  private final Map<String, Double> totals = new HashMap<>();
  private final Map<String, Double> ratios = new LinkedHashMap<>();

  private Bench() {}

  /** Takes the output directory, the installed command, and the corpus directory or a blank. */
  public static void main(String[] args) throws InterruptedException, RunnerException {
    try {
      new Bench().run(new File(args[0]), args[1], args[2]);
    } catch (IOException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(1);
    }
  }

  private void run(File output, String command, String corpus)
      throws IOException, InterruptedException, RunnerException {
    Samples samples = Samples.of(corpus);
    int errors = samples.errors().size();
    int successes = samples.successes().size();
    System.out.printf(
        "%d JSON errors, %d successes and %d texts, %s. This takes about four minutes.%n",
        errors,
        successes,
        samples.texts().size(),
        corpus.isBlank() ? "generated" : "from " + corpus);
    new Runner(options(output, corpus))
        .runSingle()
        .getSecondaryResults()
        .forEach((name, sum) -> totals.put(name, sum.getScore()));
    CalmCalls calm = CalmCalls.measure();
    OverSocket socket = OverSocket.measure(samples.errors());

    System.out.printf(
        "%n%-24s %12s %12s %7s %8s%n",
        "us for each report", "measured", "baseline", "ratio", "at most");
    ratio("classify_vs_json_parse", micros("errors") / errors, micros("errorsParsed") / errors, 7);
    ratio(
        "success_vs_json_skip",
        micros("successes") / successes,
        micros("successesSkipped") / successes,
        0.6);
    ratio("unary_vs_noop", socket.lean().real(), socket.lean().fixed(), 1.25);
    ratio("rules_10x", micros("errorsTenfold") / errors, micros("errors") / errors, 1.2);
    ratio("gateway_vs_failsafe", calm.gateway(), calm.failsafe(), 1);
    new ObjectMapper()
        .writerWithDefaultPrettyPrinter()
        .writeValue(new File(output, "ratios.json"), ratios);

    System.out.printf("%ntext input           %.1f us%n", micros("texts") / samples.texts().size());
    System.out.printf(
        "one error, repeated  %.1f us, %.1f times the parse%n",
        micros("errorsInRuns") / errors, micros("errorsInRuns") / micros("errorsParsed"));
    System.out.printf(
        "allocated            %.0f B an error, %.0f B a success, %.0f B a text%n",
        perPass("errorBytes") / errors,
        perPass("successBytes") / successes,
        perPass("textBytes") / samples.texts().size());
    System.out.printf(
        "unary with status    %.2f us, %.2f times its baseline%n",
        socket.full().real(), socket.full().real() / socket.full().fixed());
    System.out.printf(
        "unary latency        p50 %.0f us, p99 %.0f us%n", socket.p50(), socket.p99());
    System.out.printf("one stream           %.0f reports a second%n", socket.streamedPerSecond());
    System.out.printf(
        "faultline classify   %.0f ms from launch to exit%n", StartUp.medianMillis(command));
  }

  private static Options options(File output, String corpus) {
    return new OptionsBuilder()
        .include(InProcess.class.getName())
        .param("corpus", corpus)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .forks(2)
        .warmupIterations(30)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(15)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .output(new File(output, "jmh.log").getPath())
        .build();
  }

  private void ratio(String key, double measured, double baseline, double target) {
    double ratio = Math.round(measured / baseline * 1000) / 1000.0;
    ratios.put(key, ratio);
    System.out.printf(
        "%-24s %12.2f %12.2f %7.2f %8.2f%s%n",
        key, measured, baseline, ratio, target, ratio > target ? "  missed" : "");
  }

  private double micros(String counter) {
    return perPass(counter) / 1000;
  }

  private double perPass(String counter) {
    return totals.getOrDefault(counter, Double.NaN)
        / totals.getOrDefault("passes", Double.NaN)
        / InProcess.REPEATS;
  }
}
