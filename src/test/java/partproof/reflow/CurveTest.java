package partproof.reflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CurveTest {
  @Test
  void soakStartsWhereAReadingFirstTouchesItsLevel() {
    Probe probe = Profiles.probe("", 1, 0, 25, 125, 150, 130, 145, 185, 200, 225, 240, 300, 90);
    assertThat(new Curve(probe).soak(150, 200).value()).isEqualTo(60);
  }

  @Property(tries = 60, seed = "7")
  void theMetricsDoNotDependOnTheSampleRate(
      @ForAll @IntRange(min = 225, max = 260) int peak,
      @ForAll @IntRange(min = 1, max = 20) int perSecond) {
    Curve curve = new Curve(Profiles.probe("a", 1.0 / perSecond, Profiles.usual(peak)));
    assertThat(
            List.of(
                curve.peak(),
                curve.timeAbove(217),
                curve.timeNearPeak(),
                curve.soak(150, 200),
                curve.timeToPeak(),
                curve.rampUpFrom(200),
                curve.rampDownTo(217),
                curve.steepestRise(10),
                curve.steepestFall(10)))
        .allMatch(Measure::whole)
        .map(measure -> measure.rounded("°C/s"))
        .containsExactly(
            (double) peak, (peak - 217) * 1.5, 7.5, 100.0, peak + 25.0, 1.0, 2.0, 1.0, 2.0);
  }

  @Test
  void addsUpSpellsAboveALevel() {
    assertThat(
            new Curve(Profiles.probe("a", 1, 0, 200, 20, 220, 30, 210, 50, 230, 80, 200))
                .timeAbove(217)
                .value())
        .isCloseTo(6 + 26, within(1e-9));
  }

  @Test
  void whatTheLogDoesNotCoverIsALowerBoundOrUnknown() {
    Curve cut = new Curve(Profiles.probe("a", 1, 0, 160, 80, 240, 90, 220));
    assertThat(cut.timeAbove(217)).isEqualTo(new Measure(33, false));
    assertThat(cut.soak(150, 200)).isEqualTo(new Measure(40, false));
    assertThat(cut.timeToPeak()).isEqualTo(new Measure(80, false));
    assertThat(cut.rampDownTo(217).isKnown()).isFalse();
    assertThat(new Curve(Profiles.probe("a", 1, 0, 25, 200, 230)).peak())
        .isEqualTo(new Measure(230, false));
  }

  @Test
  void bridgesAMissingReadingButNotAGap() {
    Probe whole = Profiles.probe("a", 1, Profiles.usual(240));
    double[] seconds = IntStream.range(0, whole.size()).mapToDouble(whole::seconds).toArray();
    IntFunction<Curve> without =
        count ->
            new Curve(
                new Probe(
                    "a",
                    seconds,
                    IntStream.range(0, whole.size())
                        .mapToDouble(
                            i -> i >= 275 && i < 275 + count ? Double.NaN : whole.celsius(i))
                        .toArray()));
    assertThat(without.apply(3).timeAbove(217)).isEqualTo(new Measure(34.5, true));
    assertThat(without.apply(20).timeAbove(217).whole()).isFalse();
    assertThat(without.apply(20).peak().whole()).isTrue();
  }
}
