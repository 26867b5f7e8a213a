package partproof.datasheet.curve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.curve.Callout.Form;
import partproof.datasheet.curve.Callout.Measure;
import partproof.datasheet.curve.Feature.Value;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;

/** The temperatures that are marked on one curve: its peak, the solder's liquidus and the soak. */
final class Levels {
  static final double TIN_LEAD_MELTS_C = 183;
  static final double SAC_MELTS_C = 217;

  /** Lead-free solders melt from 217 to 227 °C, which sheets round either way. */
  private static final double LEAST_LIQUIDUS_C = 215;

  private static final double MOST_LIQUIDUS_C = 230;
  private static final double LEAST_SOAK_C = 100;
  private static final double USUAL_SOAK_START_C = 150;
  private static final double LATEST_SOAK_START_C = 180;
  private static final double USUAL_SOAK_END_C = 200;
  private static final double MOST_SOAK_C = 210;
  private static final double LEAST_PEAK_C = 225;
  private static final double MOST_PEAK_C = 280;

  /** How far under the curve's top, in its heights, a label may stand and still be the peak's. */
  private static final double SUMMIT_DEPTH = 0.08;

  private static final Words WORDS = Words.of(Levels.class);
  private static final Phrase TOP = WORDS.compile("{top}");
  private static final Phrase SOAK = WORDS.compile("{soak}");
  private static final Phrase OVER = WORDS.compile("{over}|{and_over}");
  private static final Phrase NAMED = WORDS.compile("{top}|{soak}|{liquid}|{over}|{and_over}");
  private static final Phrase NOT_SOAK = WORDS.compile("{falling}|ramp|升温|{top}");

  private final List<Callout> offScale;
  private final List<Callout> marked;
  private final @Nullable Trace trace;

  Levels(List<Callout> callouts, @Nullable Trace trace, Stencil stencil) {
    this.trace = trace;
    List<Callout> degrees =
        callouts.stream()
            .filter(c -> c.measure() == Measure.TEMPERATURE || c.measure() == Measure.NUMBER)
            .toList();
    Set<Callout> ticks = Scale.ticks(degrees.stream().filter(c -> c.form() == Form.LONE).toList());
    offScale =
        degrees.stream()
            .filter(c -> !ticks.contains(c) && c.isWithin(LEAST_SOAK_C, MOST_PEAK_C))
            .filter(
                c ->
                    c.says(NAMED)
                        || (trace != null
                            && trace.reaches(c.box())
                            && trace.depth(c.box().top()) < 1))
            .toList();
    marked =
        offScale.stream()
            .filter(
                c ->
                    c.measure() == Measure.TEMPERATURE
                        || (c.form() == Form.AT_MOST && c.low() > MOST_LIQUIDUS_C)
                        || hasLine(c, stencil))
            .toList();
  }

  List<Callout> marked() {
    return marked;
  }

  /**
   * The highest level, if it is called the peak or stands as high as the curve's top, and no higher
   * number there was left untied.
   */
  Optional<Value> peak() {
    double highest = marked.stream().mapToDouble(Callout::high).max().orElse(0);
    if (offScale.stream().anyMatch(c -> c.high() > highest && isAtSummit(c))) {
      return Optional.empty();
    }
    return marked.stream()
        .filter(c -> c.high() == highest && highest > MOST_SOAK_C && c.form() != Form.AT_LEAST)
        .filter(c -> c.says(TOP) || isAtSummit(c))
        .max(Comparator.comparing(Callout::sure))
        .map(c -> new Value(Bounds.atMost(highest), c));
  }

  /** The lowest level at which a solder melts. Those above it mark the time near the peak. */
  Optional<Value> liquidus() {
    return melting()
        .min(Comparator.comparingDouble(Callout::low).thenComparing(c -> !c.sure()))
        .map(c -> new Value(Bounds.typical(c.low()), c));
  }

  /** Such as 200 °C over a soak that ends lower. A time under the peak may be of that level. */
  boolean hasOneJustUnderLiquidus() {
    double soakEnds = soak().map(Value::highest).orElse(0.0);
    double liquidus = liquidus().map(Value::highest).orElse(0.0);
    return marked.stream()
            .anyMatch(c -> c.low() >= USUAL_SOAK_END_C && c.low() > soakEnds && c.high() < liquidus)
        && marked.stream()
            .anyMatch(c -> c.high() > USUAL_SOAK_START_C && c.high() < USUAL_SOAK_END_C);
  }

  /** Such as 230 °C over 217 °C. */
  boolean hasOneJustOverLiquidus() {
    return melting().map(Callout::low).distinct().count() > 1;
  }

  /** One plot that marks both melting points has two profiles, whose figures cannot be parted. */
  boolean mixesSolders() {
    return melting().anyMatch(c -> c.low() == TIN_LEAD_MELTS_C)
        && (melting().anyMatch(c -> c.low() == SAC_MELTS_C)
            || (hasOneJustOverLiquidus()
                && marked.stream().anyMatch(c -> c.low() > Solder.HOTTEST_TIN_LEAD_C)));
  }

  /** A range, or else the only two levels under the liquidus. */
  Optional<Value> soak() {
    List<Callout> ranges = marked.stream().filter(Levels::isSoakRange).toList();
    if (!ranges.isEmpty()) {
      return Plot.agreed(ranges, Callout::limits);
    }
    double ceiling = liquidus().map(Value::highest).orElse(LEAST_LIQUIDUS_C);
    List<Callout> lone =
        marked.stream()
            .filter(c -> c.low() == c.high() && c.high() < ceiling && !c.says(OVER))
            .filter(c -> c.says(SOAK) || c.high() < USUAL_SOAK_END_C || liquidus().isPresent())
            .sorted(Comparator.comparingDouble(Callout::low))
            .toList();
    if (lone.stream().map(Callout::low).distinct().count() != 2) {
      return Optional.empty();
    }
    Callout low = lone.get(0);
    Callout high = lone.get(lone.size() - 1);
    return high.box().centreY() < low.box().centreY() || low.says(SOAK)
        ? Optional.of(new Value(Bounds.between(low.low(), high.low()), List.of(low, high)))
        : Optional.empty();
  }

  /** A soak at one temperature. */
  static boolean isPlateau(Callout level) {
    return level.form() == Form.LONE && level.isWithin(LEAST_SOAK_C, LATEST_SOAK_START_C);
  }

  static boolean isSoakRange(Callout level) {
    return level.form() == Form.RANGE
        && level.low() <= LATEST_SOAK_START_C
        && level.isWithin(LEAST_SOAK_C, level.says(SOAK) ? MOST_LIQUIDUS_C : MOST_SOAK_C)
        && (level.says(SOAK) || !level.says(NOT_SOAK));
  }

  private Stream<Callout> melting() {
    double peak = peak().map(Value::highest).orElse(MOST_PEAK_C);
    return marked.stream()
        .filter(c -> c.high() - c.low() < 5 && c.high() < peak)
        .filter(c -> c.low() < LEAST_PEAK_C || !c.says(TOP))
        .filter(c -> c.low() == TIN_LEAD_MELTS_C || c.isWithin(LEAST_LIQUIDUS_C, MOST_LIQUIDUS_C));
  }

  private boolean isAtSummit(Callout level) {
    return trace != null
        && trace.depth(level.box().top()) < SUMMIT_DEPTH * (level.form() == Form.LONE ? 1 : 2);
  }

  /** A number with no unit is a level only where a line leads from it to the curve. */
  private boolean hasLine(Callout number, Stencil stencil) {
    if (trace == null || trace.depth(number.box().centreY()) > 0.9) {
      return false;
    }
    double end = Math.max(number.box().right(), trace.box().left()) + trace.box().width() / 8;
    return end < trace.peakX() && stencil.hasLineFrom(number.box(), end);
  }
}
