package partproof.reflow;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.reflow.Definitions.Way;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** One metric of every probe against one sheet's limit. The worst probe speaks for the run. */
final class LimitRule {
  /** About a type K thermocouple's error. */
  private static final double PROBE_ERROR_C = 2;

  /** A peak that is nearer to liquidus than this leaves the joints cold. */
  private static final double LEAST_SUPERHEAT_C = 15;

  /** Half of J-STD-020's least time above liquidus. */
  private static final double BRIEF_MELT_S = 30;

  /** The lead-free alloys melt within this of each other. */
  private static final double SAME_SOLDER_C = 5;

  private final Metric metric;
  private final Definitions sheet;
  private final @Nullable Part paste;
  private final List<Curve> curves;
  private final double window;

  LimitRule(
      Metric metric, Definitions sheet, @Nullable Part paste, List<Curve> curves, double window) {
    this.metric = metric;
    this.sheet = sheet;
    this.paste = paste;
    this.curves = curves;
    this.window = window;
  }

  /** Empty if the sheet gives no limit. */
  Optional<Finding> check() {
    return sheet
        .limit(metric)
        .map(
            limit ->
                Readings.judge(
                    limit,
                    reading ->
                        Readings.worst(
                            curves.stream().map(curve -> judge(curve, reading)).toList())));
  }

  private Finding judge(Curve curve, Reading reading) {
    Bounds limit = reading.bounds();
    if (limit.min() == null && limit.max() == null) {
      return finding(
              Verdict.UNKNOWN,
              "The sheet gives only " + limit.describe(metric.unit) + ", which is no limit.")
          .withFix("Ask the vendor for the limit, and type it in on the part's review page.");
    }
    List<Finding> each =
        sheet.ways(metric, Definitions.words(reading)).stream()
            .map(way -> judge(curve, way, limit))
            .toList();
    Finding worst = Readings.worst(each);
    boolean slope = metric == Metric.RAMP_UP || metric == Metric.RAMP_DOWN;
    if (!Readings.agree(each)) {
      Finding best = each.stream().min(Comparator.comparing(Finding::verdict)).orElseThrow();
      // A slope fails only by the sheet's own definition, and this sheet gives none.
      worst =
          worst.verdict() == Verdict.UNKNOWN && slope
              ? best
              : worst.withVerdict(
                  slope ? Verdict.WARN : Verdict.UNKNOWN,
                  worst.message().text()
                      + " But the sheet does not say how it measures this. "
                      + best.message().text());
    }
    return slope ? withSteepest(worst, curve, limit) : worst;
  }

  private Finding judge(Curve curve, Way way, Bounds limit) {
    Measure measure = way.measure().apply(curve);
    String the = "The " + way.name() + (curves.size() > 1 ? " at " + curve.probe().name() : "");
    String whole =
        "Log the whole run, from room temperature until the board has cooled below 150 °C.";
    if (!measure.isKnown()) {
      return finding(Verdict.UNKNOWN, the + " is not in the log.").withFix(whole);
    }
    double value = measure.rounded(metric.unit);
    double over = limit.max() == null ? Double.NaN : value - limit.max().constant();
    double under = limit.min() == null ? Double.NaN : limit.min().constant() - value;
    String is = the + " is " + (measure.whole() ? "" : "at least ") + amount(value);
    String allowed =
        (isPaste() ? "the paste's " : "the datasheet's ") + limit.describe(metric.unit);
    Finding finding;
    if (over > 0) {
      finding = finding(Verdict.FAIL, is + ", outside " + allowed + ".").withFix(cure(true, over));
      finding =
          metric == Metric.PEAK && !isPaste() && over > PROBE_ERROR_C ? finding.breaks() : finding;
    } else if (!measure.whole()) {
      return finding(Verdict.UNKNOWN, is + "; the log does not cover all of it.").withFix(whole);
    } else if (under > 0) {
      finding = shortOf(is + ", under " + allowed + ".", value).withFix(cure(false, under));
    } else if (hardlyMelts(value, limit)) {
      finding =
          finding(
                  value == 0 ? Verdict.UNKNOWN : Verdict.WARN,
                  is
                      + ", within "
                      + allowed
                      + ", but "
                      + sheet.alloy().label()
                      + " solder "
                      + (value == 0 ? "has not melted." : "has hardly melted."))
              .withFix("Heat the board more, or name its solder with --paste.");
    } else if (metric == Metric.PEAK && (-over <= PROBE_ERROR_C || -under <= PROBE_ERROR_C)) {
      finding =
          finding(
                  Verdict.WARN,
                  is
                      + ", within "
                      + allowed
                      + ", but by no more than a thermocouple's error of 2 °C.")
              .withFix("Leave a few degrees more room.");
    } else {
      finding = finding(Verdict.PASS, is + ", within " + allowed + ".");
    }
    return finding.measured(value, limit, limit.margin(value), metric.unit);
  }

  /**
   * A part's minimum protects its joints. Too little melting fails. Its other minimums are those of
   * the maker's own test, and a production profile may well stay under them.
   */
  private Finding shortOf(String message, double value) {
    if (isPaste()) {
      return finding(Verdict.FAIL, message);
    }
    if (paste != null
        && new Definitions(paste, sheet.alloy()).liquidus() < sheet.liquidus() - SAME_SOLDER_C) {
      return finding(
          Verdict.WARN, message + " But the paste melts lower, so its own limits decide.");
    }
    boolean cold =
        metric == Metric.TIME_ABOVE_LIQUIDUS
            || (metric == Metric.PEAK && value < sheet.liquidus() + LEAST_SUPERHEAT_C);
    return cold
        ? finding(Verdict.FAIL, message + " The joints may be cold.")
        : finding(Verdict.WARN, message + " That risks the joints, not the part.");
  }

  /** Where neither the sheet nor a paste sets a least time above liquidus. */
  private boolean hardlyMelts(double value, Bounds limit) {
    return metric == Metric.TIME_ABOVE_LIQUIDUS
        && paste == null
        && limit.min() == null
        && limit.max() != null
        && value < Math.min(BRIEF_MELT_S, limit.max().constant() / 2);
  }

  private boolean isPaste() {
    return sheet.part().equals(paste);
  }

  private Finding withSteepest(Finding mean, Curve curve, Bounds limit) {
    Measure steepest =
        metric == Metric.RAMP_UP ? curve.steepestRise(window) : curve.steepestFall(window);
    if (!steepest.isKnown()) {
      return mean;
    }
    double value = steepest.rounded(metric.unit);
    double over = limit.max() == null ? 0 : value - limit.max().constant();
    String message =
        mean.message().text()
            + " The steepest over "
            + Figure.format(window)
            + " s is "
            + amount(value)
            + (over > 0 ? ", beyond the limit." : ".");
    return over > 0 && mean.verdict() == Verdict.PASS
        ? mean.withVerdict(Verdict.WARN, message).withFix(cure(true, over))
        : mean.withVerdict(mean.verdict(), message);
  }

  private String cure(boolean tooMuch, double by) {
    String amount = amount(Math.rint(by * 100) / 100);
    return switch (metric) {
      case PEAK -> (tooMuch ? "Lower" : "Raise") + " the peak by more than " + amount + ".";
      case TIME_AT_PEAK, TIME_ABOVE_LIQUIDUS, SOAK_TIME, TIME_TO_PEAK ->
          (tooMuch ? "Shorten" : "Lengthen")
              + " it by "
              + amount
              + " or more, with the belt's speed or the zones' settings.";
      case RAMP_UP -> "Heat " + amount + (tooMuch ? " more slowly." : " faster.");
      case RAMP_DOWN -> "Cool " + amount + (tooMuch ? " more slowly." : " faster.");
    };
  }

  private String amount(double value) {
    return Figure.format(value) + " " + metric.unit;
  }

  private Finding finding(Verdict verdict, String message) {
    return Finding.of(metric.rule(), sheet.part().mpn(), verdict, message);
  }
}
