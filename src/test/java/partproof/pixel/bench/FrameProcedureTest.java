package partproof.pixel.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import partproof.part.Part;
import partproof.part.TestParts;
import partproof.pixel.bench.rig.FrameRig;
import partproof.report.Finding;
import partproof.report.Verdict;

class FrameProcedureTest {
  private static final Part PART =
      TestParts.part(
          "EX",
          "A",
          "protocol.color_order=GRB",
          "electrical.channel_current=/12/",
          "electrical.quiescent_current=/0.5/");
  private static final FrameProcedure.Options QUICK =
      new FrameProcedure.Options(200, Duration.ofMillis(4));

  /** A GRB strip, and a person who tells the truth about it. */
  private static class Bench implements FrameRig, Operator {
    final List<byte[]> frames = new ArrayList<>();
    final int pixels;
    boolean knowsOrder = true;

    Bench(int pixels) {
      this.pixels = pixels;
    }

    int lit() {
      byte[] frame = frames.get(frames.size() - 1);
      return IntStream.range(0, frame.length).filter(i -> frame[i] != 0).findFirst().orElse(-1);
    }

    @Override
    public Optional<String> ask(String question, List<String> choices) {
      if (question.startsWith("Byte")) {
        return Optional.of(List.of("green", "red", "blue").get(lit()));
      }
      int pixel = question.startsWith("Pixel") ? lit() / 3 + 1 : pixels;
      return Optional.of(choices.get(pixel == pixels ? 0 : pixel < pixels ? 1 : 2));
    }

    @Override
    public void progress(String stage, int done, int total) {}

    @Override
    public void show(byte[] wire, int bytesPerPixel) {
      frames.add(wire);
    }

    @Override
    public int capacity() {
      return 100;
    }

    @Override
    public boolean knowsOrder() {
      return knowsOrder;
    }

    @Override
    public String name() {
      return "test";
    }

    @Override
    public void close() {}

    Measurement run(Integer expected) {
      return FrameProcedure.run(this, PART, expected, QUICK, this);
    }
  }

  private static Verdict verdict(Measurement seen, String rule) {
    return BenchCheck.report(PART, seen).findings().stream()
        .filter(finding -> finding.rule().equals(rule))
        .map(Finding::verdict)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void findsOrderAndCountWithinTheBudgetAndEndsDark() {
    for (int pixels : List.of(1, 2, 37, 100)) {
      Bench bench = new Bench(pixels);
      Measurement seen = bench.run(null);
      assertThat(seen.colorOrder()).isEqualTo("GRB");
      assertThat(seen.pixels()).isEqualTo(pixels);
      assertThat(verdict(seen, "bench.soak")).isEqualTo(Verdict.PASS);
      assertThat(verdict(seen, "bench.timing")).isEqualTo(Verdict.UNKNOWN);
      assertThat(bench.lit()).isEqualTo(-1);
      for (byte[] frame : bench.frames) {
        int sum = IntStream.range(0, frame.length).map(i -> frame[i] & 0xFF).sum();
        assertThat(0.5 * pixels + 12.0 * sum / 255).isLessThanOrEqualTo(200);
      }
    }
  }

  @Test
  void aWrongCountFailsAndAStripBeyondTheRigIsUnknown() {
    assertThat(verdict(new Bench(30).run(40), "bench.pixels")).isEqualTo(Verdict.FAIL);
    assertThat(verdict(new Bench(130).run(null), "bench.pixels")).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aSketchOfUnknownOrderSettlesNothing() {
    Bench bench = new Bench(3);
    bench.knowsOrder = false;
    Measurement seen = bench.run(3);
    assertThat(seen.wholeColorOrder()).isEmpty();
    assertThat(verdict(seen, "bench.color_order")).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aStoppedRunEndsDark() {
    Bench bench =
        new Bench(3) {
          @Override
          public Optional<String> ask(String question, List<String> choices) {
            throw new IllegalStateException("stopped");
          }
        };
    assertThatThrownBy(() -> bench.run(3)).hasMessage("stopped");
    assertThat(bench.lit()).isEqualTo(-1);
  }

  @Test
  void refusesABudgetThatTheDarkStripUsesUp() {
    Bench bench = new Bench(100);
    FrameProcedure.Options tight = new FrameProcedure.Options(50, Duration.ZERO);
    assertThatThrownBy(() -> FrameProcedure.run(bench, PART, 100, tight, bench))
        .hasMessageContaining("50 mA when dark");
    assertThat(bench.frames).isEmpty();
  }
}
