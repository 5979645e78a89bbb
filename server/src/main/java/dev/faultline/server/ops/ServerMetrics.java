package dev.faultline.server.ops;

import dev.faultline.classify.KnownProviders;
import dev.faultline.classify.Rules;
import dev.faultline.server.admission.Refusal;
import dev.faultline.v1.Basis;
import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import dev.faultline.v1.ErrorCode;
import io.prometheus.metrics.core.datapoints.CounterDataPoint;
import io.prometheus.metrics.core.datapoints.DistributionDataPoint;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What {@code /metrics} shows. Callers cannot add a label's value, whatever they send. */
public final class ServerMetrics {
  public static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

  private record VerdictLabels(@Nullable ErrorCode code, String provider, Basis basis) {}

  private volatile KnownProviders providers = Rules.builtIn().providers();
  private final PrometheusRegistry registry = new PrometheusRegistry();
  private final Map<VerdictLabels, CounterDataPoint> verdicts = new ConcurrentHashMap<>();
  private final Counter classifications =
      counter(
          "faultline_classifications_total",
          "Reports classified, by verdict, provider and the evidence that decided.",
          "code",
          "provider",
          "basis");
  private final Counter refusals =
      counter("faultline_refusals_total", "Calls and stream items that were refused.", "reason");

  private final DistributionDataPoint seconds =
      Histogram.builder()
          .name("faultline_classify_duration_seconds")
          .help("Time in the classifier.")
          .classicOnly()
          .classicUpperBounds(1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1, 3)
          .withoutExemplars()
          .register(registry)
          .labelValues();

  public ServerMetrics() {
    // An alert on a rate needs the series to exist before its first event.
    for (Refusal.Reason reason : Refusal.Reason.values()) {
      refusals.initLabelValues(lower(reason.name()));
    }

    JvmMemoryMetrics.builder().register(registry);
    JvmGarbageCollectorMetrics.builder().register(registry);
    ProcessMetrics.builder().register(registry);
  }

  public void classified(ClassifyRequest request, ClassifyResponse response, long nanos) {
    String hint = request.getProvider();
    VerdictLabels verdict =
        new VerdictLabels(
            response.hasFault() ? response.getFault().getCode() : null,
            hint.isEmpty() ? "none" : providers.idOf(hint).orElse("other"),
            response.getExplanation().getBasis());
    CounterDataPoint series = verdicts.get(verdict);
    (series != null ? series : verdicts.computeIfAbsent(verdict, this::series)).inc();
    seconds.observe(nanos / 1e9);
  }

  /** Labels verdicts from now on with these providers' ids. */
  void labelBy(KnownProviders providers) {
    this.providers = providers;
  }

  public void refused(Refusal.Reason reason) {
    refusals.labelValues(lower(reason.name())).inc();
  }

  public void gauge(String name, String help, LongSupplier value) {
    GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .callback(gauge -> gauge.call((double) value.getAsLong()))
        .register(registry);
  }

  public byte[] scrape() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create().write(out, registry.scrape());
    return out.toByteArray();
  }

  private CounterDataPoint series(VerdictLabels verdict) {
    ErrorCode code = verdict.code();
    return classifications.labelValues(
        code == null ? "OK" : code.name().replace("ERROR_CODE_", ""),
        verdict.provider(),
        lower(verdict.basis().name().replace("BASIS_", "")));
  }

  Counter counter(String name, String help, String... labels) {
    return Counter.builder()
        .name(name)
        .help(help)
        .labelNames(labels)
        .withoutExemplars()
        .register(registry);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
