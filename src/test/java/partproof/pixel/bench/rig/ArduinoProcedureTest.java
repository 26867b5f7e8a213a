package partproof.pixel.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.part.TestParts;
import partproof.pixel.bench.BenchCheck;
import partproof.pixel.bench.Bracket;
import partproof.pixel.bench.Measurement;
import partproof.pixel.bench.Operator;
import partproof.pixel.bench.PulseProcedure;
import partproof.report.Finding;
import partproof.report.Verdict;

/** The real procedure, driver and firmware, against strips whose values they are not told. */
class ArduinoProcedureTest {
  private static final Operator NOBODY =
      new Operator() {
        @Override
        public void progress(String stage, int done, int total) {}

        @Override
        public Optional<String> ask(String question, List<String> choices) {
          return Optional.empty();
        }
      };

  private static Part part(String t0h, int reset, int bits) {
    return TestParts.part(
        "EX-1",
        "1",
        "timing.t0h=" + t0h,
        "timing.t1h=700/850/1000",
        "timing.reset=" + reset + "//",
        "protocol.bits_per_pixel=" + bits);
  }

  private static Measurement measure(String model, int bits, int pixels, Part part)
      throws Exception {
    try (SimulatedBoard board = SimulatedBoard.driving(StripModel.named(model), bits * pixels);
        ArduinoRig rig = board.connect()) {
      return PulseProcedure.run(rig, part, pixels, List.of(), NOBODY);
    }
  }

  private static List<String> rules(Part part, Measurement seen, Verdict verdict) {
    return BenchCheck.report(part, seen).findings().stream()
        .filter(finding -> finding.verdict() == verdict)
        .map(Finding::rule)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"WS2812B-2014, 24, 1", "WS2812B-B, 24, 30", "SK6812Gen1, 32, 3", "TX1812CXD, 48, 2"})
  void recoversAHiddenStrip(String name, int bits, int pixels) throws Exception {
    StripModel model = StripModel.named(name);
    Part part = part("220/300/380", 280_000, bits);
    Measurement seen = measure(name, bits, pixels, part);
    assertThat(seen.bitsConsumed()).isEqualTo(bits * pixels);
    assertThat(seen.threshold().min())
        .isBetween(model.oneFrom() - PulseRig.STEP_NS, model.oneCertain());
    assertThat(seen.threshold().max())
        .isBetween(model.oneFrom(), model.oneCertain() + PulseRig.STEP_NS);
    assertThat(seen.reset())
        .isEqualTo(new Bracket(model.reset() - PulseRig.STEP_NS, model.reset()));
    assertThat(rules(part, seen, Verdict.FAIL)).isEmpty();
    assertThat(rules(part, seen, Verdict.PASS))
        .contains("bench.bits_per_pixel", "bench.timing", "bench.threshold", "bench.reset");
  }

  @Test
  void rejectsAPartWhoseProfileIsWrong() throws Exception {
    Part part = part("450/550/650", 50_000, 32);
    assertThat(rules(part, measure("WS2812E", 24, 1, part), Verdict.FAIL))
        .contains("bench.bits_per_pixel", "bench.timing", "bench.threshold", "bench.reset");
  }

  @Test
  void aPartThatCopiesItsInputHasNoThreshold() throws Exception {
    Measurement seen = measure("LTST-G563", 24, 1, part("220/300/380", 280_000, 24));
    assertThat(seen.bitsConsumed()).isEqualTo(24);
    assertThat(seen.threshold()).isNull();
  }
}
