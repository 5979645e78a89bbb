package dev.faultline.remote;

import static dev.faultline.remote.FakeService.LOCAL;
import static dev.faultline.remote.Loopback.to;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.v1.ClassifyRequest;
import dev.faultline.v1.ClassifyResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

@Timeout(120)
class RemoteStreamingTest {
  @RegisterExtension final Loopback loopback = new Loopback();
  private final FakeService service = new FakeService();

  @Test
  void manyReportsShareOneStreamAndKeepTheirOrder() throws Exception {
    assertAnswersAll(loopback.open(to(loopback.serve(service))), 2000);

    assertThat(service.streams).hasValue(1);
    assertThat(service.unaryCalls).hasValue(0);
  }

  @Test
  void theSourceIsReadNoMoreThanAWindowAheadOfTheReader() throws Exception {
    RemoteClassifier remote = loopback.open(to(loopback.serve(service)));
    AtomicInteger read = new AtomicInteger();
    AtomicInteger lead = new AtomicInteger();
    Stream<ClassifyRequest> source =
        IntStream.range(0, 1500)
            .peek(i -> lead.accumulateAndGet(i - read.get(), Math::max))
            .mapToObj(Loopback::throttled);

    remote.classifyAll(source).forEach(response -> read.incrementAndGet());

    assertThat(read).hasValue(1500);
    assertThat(lead.get()).isBetween(2, ReportStream.WINDOW_REPORTS + 1);
  }

  @Test
  void anAnswerDoesNotWaitForTheNextReport() throws Exception {
    RemoteClassifier remote = loopback.open(to(loopback.serve(service)));
    Semaphore turn = new Semaphore(1);
    List<String> ids = new ArrayList<>();

    remote
        .classifyAll(reports(3).peek(request -> turn.acquireUninterruptibly()))
        .forEach(
            response -> {
              ids.add(response.getId());
              turn.release();
            });

    assertThat(ids).containsExactly("r0", "r1", "r2");
  }

  @Test
  void aBrokenStreamLosesNoReport() throws Exception {
    service.answersPerStream = 100;

    assertAnswersAll(loopback.open(to(loopback.serve(service))), 600);

    assertThat(service.streams.get()).isGreaterThan(1);
  }

  @Test
  void theFallbackAnswersForASilentOrAbsentServer() throws Exception {
    service.silent = true;
    var silent = to(loopback.serve(service)).deadline(Duration.ofNanos(1));

    assertAnswersAll(loopback.open(silent.fallback(LOCAL)), 600);
    assertAnswersAll(loopback.open(loopback.toStoppedServer().fallback(LOCAL)), 600);
  }

  @Test
  void anAbsentServerFailsTheStreamWhereThereIsNoFallback() throws Exception {
    RemoteClassifier remote = loopback.open(loopback.toStoppedServer());

    assertThatThrownBy(() -> remote.classifyAll(reports(5)).toList())
        .isInstanceOf(RemoteClassifierException.class);
  }

  @Test
  void aFailingSourceFailsAfterTheAnswersBeforeIt() throws Exception {
    RemoteClassifier remote = loopback.open(to(loopback.serve(service)));
    RuntimeException broken = new IllegalStateException("the disk is gone");
    Stream<ClassifyRequest> source =
        reports(5)
            .peek(
                request -> {
                  if (request.getId().equals("r2")) {
                    throw broken;
                  }
                });

    Iterator<ClassifyResponse> answers = remote.classifyAll(source).iterator();

    assertThat(answers.next().getId()).isEqualTo("r0");
    assertThat(answers.next().getId()).isEqualTo("r1");
    assertThatThrownBy(answers::next).isSameAs(broken);
  }

  @Test
  void closingAnUnfinishedStreamEndsTheCallAndClosesTheSource() throws Exception {
    RemoteClassifier remote = loopback.open(to(loopback.serve(service)));
    AtomicInteger closed = new AtomicInteger();

    try (var answers = remote.classifyAll(reports(100_000).onClose(closed::incrementAndGet))) {
      assertThat(answers.findFirst()).isPresent();
    }

    assertThat(service.ended.await(60, SECONDS)).isTrue();
    assertThat(closed).hasValue(1);
    assertThat(service.streamed.get()).isLessThanOrEqualTo(ReportStream.WINDOW_REPORTS + 1);
  }

  private static Stream<ClassifyRequest> reports(int count) {
    return IntStream.range(0, count).mapToObj(Loopback::throttled);
  }

  private static void assertAnswersAll(RemoteClassifier remote, int count) {
    assertThat(remote.classifyAll(reports(count)).toList())
        .isEqualTo(LOCAL.classifyAll(reports(count)).toList());
  }
}
