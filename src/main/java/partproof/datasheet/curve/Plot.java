package partproof.datasheet.curve;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.curve.Callout.Form;
import partproof.datasheet.curve.Callout.Measure;
import partproof.datasheet.curve.Feature.Value;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;

/** One curve with the figures round it. Where no curve is found, only words tie a figure. */
final class Plot {
  private static final Words WORDS = Words.of(Plot.class);
  private static final Phrase RISING = WORDS.compile("{rising}");
  private static final Phrase FALLING = WORDS.compile("{falling}");
  private static final Phrase TYPICAL = WORDS.compile("{typical}");

  /** In the curve's widths. A label this near the peak could be of either ramp. */
  private static final double EITHER_SIDE = 0.04;

  private static final double LAST_RAMP = -0.25;

  /** In °C/s. So gentle a slope is that of the soak, and no limit on the ramp. */
  private static final double STEEPEST_SOAK = 1;

  private final List<Callout> callouts;
  private final @Nullable Trace trace;
  private final Levels levels;

  Plot(List<Callout> callouts, @Nullable Trace trace, Stencil stencil) {
    this.callouts = callouts;
    this.trace = trace;
    this.levels = new Levels(callouts, trace, stencil);
  }

  /** What the figures say, if they all say the same. */
  static Optional<Value> agreed(List<Callout> figures, Function<Callout, Bounds> bounds) {
    List<Callout> sure = figures.stream().filter(Callout::sure).toList();
    List<Callout> counted = sure.isEmpty() ? figures : sure;
    return counted.stream().map(bounds).distinct().count() == 1
        ? Optional.of(new Value(bounds.apply(counted.get(0)), counted.get(0)))
        : Optional.empty();
  }

  /** Each feature that a figure is tied to, including those whose figure may be misread. */
  Map<Feature, Value> read() {
    Map<Feature, Value> values = new EnumMap<>(Feature.class);
    if (levels.mixesSolders()) {
      return values;
    }
    Times times = new Times(callouts, levels, trace);
    for (Feature feature : Feature.values()) {
      Optional<Value> value =
          switch (feature) {
            case PEAK -> levels.peak();
            case LIQUIDUS -> levels.liquidus();
            case SOAK_TEMP -> levels.soak();
            case TIME_AT_PEAK -> times.atPeak();
            case TIME_ABOVE_LIQUIDUS -> times.aboveLiquidus();
            case SOAK_TIME -> times.soak();
            case TIME_TO_PEAK -> times.toPeak();
            case RAMP_UP -> rampUp();
            case RAMP_DOWN -> agreed(slopes(1), Plot::steepest);
          };
      value.ifPresent(found -> values.put(feature, found));
    }
    return values;
  }

  /** The ramp up is measured from the soak's end. If none stands there, the steepest is allowed. */
  private Optional<Value> rampUp() {
    List<Callout> slopes = slopes(-1);
    return agreed(slopes.stream().filter(this::isAfterSoak).toList(), Plot::steepest)
        .or(
            () ->
                slopes.stream()
                    .max(Comparator.comparingDouble(Callout::high).thenComparing(Callout::sure))
                    .map(slope -> new Value(steepest(slope), slope)))
        .filter(ramp -> ramp.highest() > STEEPEST_SOAK);
  }

  private boolean isAfterSoak(Callout slope) {
    return trace != null
        && slope.high() > STEEPEST_SOAK
        && trace.afterPeak(slope.box().right()) > LAST_RAMP
        && trace.depth(slope.box().centreY()) < 0.5;
  }

  /** The limits on the slopes before (-1) or after (1) the peak. */
  private List<Callout> slopes(int side) {
    return callouts.stream()
        .filter(c -> c.measure() == Measure.SLOPE && c.form() != Form.AT_LEAST)
        .filter(c -> c.form() != Form.LONE || !c.says(TYPICAL))
        .filter(c -> side(c) == side)
        .toList();
  }

  private int side(Callout slope) {
    if (slope.says(RISING) != slope.says(FALLING)) {
      return slope.says(RISING) ? -1 : 1;
    }
    double after =
        trace == null || !trace.isAlong(slope.box()) ? 0 : trace.afterPeak(slope.box().centreX());
    // A minus sign before the peak may be the end of a leader line, so it settles nothing there.
    return after > EITHER_SIDE || (after >= -EITHER_SIDE && slope.high() < 0)
        ? 1
        : after < -EITHER_SIDE && slope.high() > 0 ? -1 : 0;
  }

  private static Bounds steepest(Callout slope) {
    return Bounds.atMost(Math.max(-slope.low(), slope.high()));
  }
}
