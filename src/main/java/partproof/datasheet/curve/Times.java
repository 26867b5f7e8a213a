package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.curve.Callout.Form;
import partproof.datasheet.curve.Callout.Measure;
import partproof.datasheet.curve.Feature.Value;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/**
 * Ties each time on a curve to its stage: by the temperature printed with it, by its words, or by
 * where it stands. The soak comes before the peak, and the time near the peak lies within the time
 * above liquidus, so is the shorter.
 */
final class Times {
  private static final Words WORDS = Words.of(Times.class);
  private static final Phrase TO_PEAK = WORDS.compile("{to_peak}");
  private static final Phrase SOAK = WORDS.compile("{soak}");
  private static final Phrase LIQUID = WORDS.compile("{liquid}");
  private static final Phrase TOP = WORDS.compile("{top}");
  private static final Phrase OTHER_STAGE =
      WORDS.compile("{falling}|ramp|升温|total|{wave}|{by_hand}");

  /** J-STD-020 allows 40 s near the peak, and no sheet asks for as little as 15 above liquidus. */
  static final double LONGEST_AT_PEAK_S = 40;

  private static final double USUAL_AT_PEAK_S = 30;
  private static final double SURELY_AT_PEAK_S = 15;
  private static final double USUAL_LONGEST_SOAK_S = 120;
  private static final double LONGEST_STAGE_S = 200;
  private static final double NEAR_PEAK_C = 5;

  /** In the curve's widths and heights: the room round the peak in which its times are printed. */
  private static final double BEFORE_PEAK = -0.16;

  private static final double LAST_RAMP = -0.1;
  private static final double FIRST_RAMP = 0.15;
  private static final double SUMMIT_DEPTH = 0.06;

  private final List<Callout> callouts;
  private final Levels levels;
  private final @Nullable Trace trace;
  private final Map<Feature, List<Callout>> named = new EnumMap<>(Feature.class);
  private final List<Callout> nearPeak = new ArrayList<>();
  private final List<Callout> unnamed = new ArrayList<>();

  Times(List<Callout> callouts, Levels levels, @Nullable Trace trace) {
    this.callouts = callouts;
    this.levels = levels;
    this.trace = trace;
    callouts.stream().filter(c -> c.measure() == Measure.TIME).forEach(this::sort);
  }

  Optional<Value> toPeak() {
    return agreed(named(Feature.TIME_TO_PEAK));
  }

  Optional<Value> soak() {
    return agreed(named(Feature.SOAK_TIME), unnamed.stream().filter(this::isInSoak).toList())
        // "Over 120 s" is what other sheets print as the most, so may be a slip of translation.
        .filter(time -> time.bounds().max() != null || time.highest() < USUAL_LONGEST_SOAK_S);
  }

  Optional<Value> atPeak() {
    List<Callout> placed = underPeak().filter(this::isAtPeak).toList();
    return agreed(named(Feature.TIME_AT_PEAK), placed, nearPeak, nested())
        // "At least 10 s" is what the solder needs, and the key is what the part bears.
        .filter(time -> time.bounds().max() != null);
  }

  /** Where it stands tells nothing without its level, which might as well be 200 °C. */
  Optional<Value> aboveLiquidus() {
    List<Callout> placed = underPeak().filter(this::isAcrossPeak).toList();
    boolean tellable =
        levels.liquidus().isPresent()
            && !levels.hasOneJustUnderLiquidus()
            && (placed.size() > 1 || !levels.hasOneJustOverLiquidus());
    return agreed(
        named(Feature.TIME_ABOVE_LIQUIDUS),
        placed.stream().filter(time -> tellable && time.high() > LONGEST_AT_PEAK_S).toList(),
        placed.stream().filter(time -> tellable && outlastsThePeak(time)).toList());
  }

  /** The short times under the peak, where a long one is the time above liquidus. */
  private List<Callout> nested() {
    return underPeak().anyMatch(time -> time.high() > LONGEST_AT_PEAK_S)
            && !levels.hasOneJustOverLiquidus()
            && !levels.hasOneJustUnderLiquidus()
        ? underPeak().filter(time -> time.high() <= LONGEST_AT_PEAK_S).toList()
        : List.of();
  }

  private void sort(Callout time) {
    List<Callout> inLine = levelsWith(time, true);
    List<Callout> stacked = levelsWith(time, false);
    Optional<Callout> level =
        Stream.concat(inLine.stream(), stacked.stream())
            .filter(l -> stage(l, time).isPresent())
            .findFirst();
    boolean toPeak = time.says(TO_PEAK) && time.high() > LONGEST_STAGE_S;
    if (level.isEmpty() && !toPeak && (time.says(OTHER_STAGE) || isOfAnotherLevel(time))) {
      return;
    }
    if (toPeak) {
      name(Feature.TIME_TO_PEAK, time);
    } else if (level.isPresent()) {
      Feature stage = stage(level.get(), time).orElseThrow();
      if (stage == Feature.TIME_AT_PEAK && !isPeak(level.get())) {
        nearPeak.add(time);
      } else {
        name(stage, time);
      }
    } else if (time.says(SOAK)) {
      name(Feature.SOAK_TIME, time);
    } else if (time.says(LIQUID)) {
      name(Feature.TIME_ABOVE_LIQUIDUS, time);
    } else if (time.says(TOP) && time.high() <= LONGEST_AT_PEAK_S) {
      name(Feature.TIME_AT_PEAK, time);
    } else if (time.high() <= LONGEST_STAGE_S && trace != null && trace.reaches(time.box())) {
      unnamed.add(time);
    }
  }

  /** The temperatures of its own line, the one before it first; or those over and under it. */
  private List<Callout> levelsWith(Callout time, boolean inLine) {
    int at = callouts.indexOf(time);
    return levels.marked().stream()
        .filter(level -> level.measure() == Measure.TEMPERATURE)
        .filter(
            level ->
                inLine
                    ? level.label().equals(time.label())
                        && Math.abs(callouts.indexOf(level) - at) == 1
                    : isStacked(level, time))
        .sorted(
            Comparator.comparingDouble(
                level -> Math.abs(level.box().centreY() - time.box().centreY())))
        .toList();
  }

  /** A level that has a time in its own line has no other, and nor has such a time. */
  private boolean isStacked(Callout level, Callout time) {
    return (level.label().isOver(time.label()) || time.label().isOver(level.label()))
        && !sharesLine(level, Measure.TIME)
        && !sharesLine(time, Measure.TEMPERATURE);
  }

  private boolean sharesLine(Callout callout, Measure measure) {
    return callouts.stream()
        .anyMatch(c -> c.measure() == measure && c.label().equals(callout.label()));
  }

  /** The stage that a time is of, if it is printed with this level. */
  private Optional<Feature> stage(Callout level, Callout time) {
    boolean inLine = level.label().equals(time.label());
    if (Levels.isSoakRange(level)) {
      return Optional.of(Feature.SOAK_TIME).filter(soak -> time.high() > LONGEST_AT_PEAK_S);
    }
    if (levels.liquidus().filter(l -> l.highest() == level.low()).isPresent()) {
      return Optional.of(Feature.TIME_ABOVE_LIQUIDUS)
          .filter(
              above -> (inLine || level.form() == Form.AT_LEAST) && time.high() > SURELY_AT_PEAK_S);
    }
    return levels
        .peak()
        .filter(peak -> level.high() >= peak.highest() - NEAR_PEAK_C)
        .filter(peak -> time.high() <= LONGEST_AT_PEAK_S || (inLine && level.says(TOP)))
        .map(peak -> Feature.TIME_AT_PEAK);
  }

  private boolean isPeak(Callout level) {
    return levels.peak().filter(peak -> peak.highest() == level.high()).isPresent();
  }

  /** "Above 200 °C, 70 s" and "25 to 150 °C, 60 s" are of stages that have no key. */
  private boolean isOfAnotherLevel(Callout time) {
    return callouts.stream()
        .filter(level -> level.measure() == Measure.TEMPERATURE)
        .anyMatch(
            level ->
                level.label().equals(time.label())
                    ? !level.says(SOAK) && !Levels.isPlateau(level)
                    : level.form() == Form.AT_LEAST && isStacked(level, time));
  }

  private boolean isInSoak(Callout time) {
    return trace != null
        && trace.afterPeak(time.box().centreX()) < BEFORE_PEAK
        && time.box().centreX() > trace.box().left() + FIRST_RAMP * trace.box().width()
        && time.high() > LONGEST_AT_PEAK_S;
  }

  private Stream<Callout> underPeak() {
    Trace curve = trace;
    return unnamed.stream()
        .filter(
            time ->
                curve != null
                    && !isInSoak(time)
                    && (curve.afterPeak(time.box().centreX()) >= BEFORE_PEAK || isOverPeak(time)));
  }

  /** On an arrow from one flank to the other, or on a leader to its right. */
  private boolean isAcrossPeak(Callout time) {
    return trace != null
        && trace.afterPeak(time.box().centreX()) > LAST_RAMP
        && !isAtPeak(time)
        && !isOverPeak(time);
  }

  private boolean isOverPeak(Callout time) {
    return trace != null && trace.depth(time.box().centreY()) < SUMMIT_DEPTH;
  }

  private boolean isAtPeak(Callout time) {
    return time.high() <= SURELY_AT_PEAK_S
        || (time.high() <= LONGEST_AT_PEAK_S && isOverPeak(time));
  }

  /**
   * Under the peak, 30 s could be either time, unless the peak has a shorter one of its own. A
   * profile that marks 217 °C follows J-STD-020, whose peak may last 40 s.
   */
  private boolean outlastsThePeak(Callout time) {
    return atPeak().filter(peak -> peak.highest() < time.high()).isPresent()
        || (time.high() > USUAL_AT_PEAK_S
            && levels.liquidus().filter(l -> l.highest() != Levels.SAC_MELTS_C).isPresent());
  }

  private void name(Feature stage, Callout time) {
    named.computeIfAbsent(stage, unused -> new ArrayList<>()).add(time);
  }

  private List<Callout> named(Feature stage) {
    return named.getOrDefault(stage, List.of());
  }

  /** The first list that has any decides. A minimum does not dispute a maximum. */
  @SafeVarargs
  private static Optional<Value> agreed(List<Callout>... candidates) {
    for (List<Callout> times : candidates) {
      if (!times.isEmpty()) {
        List<Callout> capped = times.stream().filter(time -> time.form() != Form.AT_LEAST).toList();
        return Plot.agreed(capped.isEmpty() ? times : capped, Callout::limits);
      }
    }
    return Optional.empty();
  }
}
