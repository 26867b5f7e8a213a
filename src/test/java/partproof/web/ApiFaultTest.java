package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ApiFaultTest {
  private static volatile Runnable fault = () -> {};

  @RegisterExtension static final Site SITE = new Site(faultyClock());

  @Test
  void aFaultHasTheOneFormAndKeepsItsCauseForTheLog() {
    List<Runnable> faults =
        List.of(
            () -> {
              throw new IllegalStateException("planted");
            },
            () -> {
              throw new StackOverflowError("planted");
            });
    for (Runnable next : faults) {
      fault = next;
      Site.Answer answer = SITE.get("/api/v1/reels");
      fault = () -> {};
      ApiTest.assertProblem(answer, 500, "internal_server_error");
      assertThat(answer.body()).doesNotContain("planted");
    }
  }

  private static Clock faultyClock() {
    InstantSource source =
        () -> {
          fault.run();
          return Instant.now();
        };
    return source.withZone(ZoneOffset.UTC);
  }
}
