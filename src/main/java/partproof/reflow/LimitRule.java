package partproof.reflow;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.reflow.MetricDefinitions.Way;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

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
  private final MetricDefinitions sheet;
  private final @Nullable Part paste;
  private final List<Curve> curves;
  private final double window;

  LimitRule(
      Metric metric,
      MetricDefinitions sheet,
      @Nullable Part paste,
      List<Curve> curves,
      double window) {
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
              Message.of("reflow:limit_rule.gives_only_which_no", limit.describe(metric.unit)))
          .withFix(Message.of("reflow:limit_rule.ask_vendor_limit_type"))
          .lacking(Missing.Kind.VALUE, metric.key(sheet.alloy()).id());
    }
    List<Finding> each =
        sheet.ways(metric, MetricDefinitions.words(reading)).stream()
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
                  worst
                      .message()
                      .then(Message.of("reflow:limit_rule.but_does_not_say"))
                      .then(best.message()));
      worst =
          worst.missing() == null
              ? worst.lacking(Missing.Kind.READING, metric.key(sheet.alloy()).id())
              : worst;
    }
    return slope ? withSteepest(worst, curve, limit) : worst;
  }

  private Finding judge(Curve curve, Way way, Bounds limit) {
    Measure measure = way.measure().apply(curve);
    Message name =
        curves.size() > 1
            ? Message.of("reflow:limit_rule.at_probe", way.name(), curve.probe().name())
            : way.name();
    Message whole = Message.of("reflow:limit_rule.log_whole_run_from");
    if (!measure.isKnown()) {
      return finding(Verdict.UNKNOWN, Message.of("reflow:limit_rule.not_logged", name))
          .lacking(Missing.Kind.MEASUREMENT, metric.rule())
          .withFix(whole);
    }
    double value = measure.rounded(metric.unit);
    double over = limit.max() == null ? Double.NaN : value - limit.max().constant();
    double under = limit.min() == null ? Double.NaN : limit.min().constant() - value;
    Message found = measure.describe(metric.unit);
    Message allowed =
        isPaste()
            ? Message.of("reflow:limit_rule.paste", limit.describe(metric.unit))
            : Message.of("reflow:limit_rule.of_sheet", limit.describe(metric.unit));
    Finding finding;
    if (over > 0) {
      finding =
          finding(Verdict.FAIL, Message.of("reflow:limit_rule.outside", name, found, allowed))
              .withFix(cure(true, over));
      finding =
          metric == Metric.PEAK
                  && !isPaste()
                  && !StandIns.isStandard(sheet.part())
                  && over > PROBE_ERROR_C
              ? finding.breaks()
              : finding;
    } else if (!measure.whole()) {
      return finding(Verdict.UNKNOWN, Message.of("reflow:limit_rule.partly_logged", name, found))
          .lacking(Missing.Kind.MEASUREMENT, metric.rule())
          .withFix(whole);
    } else if (under > 0) {
      finding =
          shortOf(Message.of("reflow:limit_rule.under", name, found, allowed), value)
              .withFix(cure(false, under));
    } else if (hardlyMelts(value, limit)) {
      finding =
          finding(
                  value == 0 ? Verdict.UNKNOWN : Verdict.WARN,
                  value == 0
                      ? Message.of(
                          "reflow:limit_rule.not_melted",
                          name,
                          found,
                          allowed,
                          sheet.alloy().title())
                      : Message.of(
                          "reflow:limit_rule.hardly_melted",
                          name,
                          found,
                          allowed,
                          sheet.alloy().title()))
              .lacking(Missing.Kind.OPTION, "paste")
              .withFix(Message.of("reflow:limit_rule.heat_board_more_name"));
    } else if (metric == Metric.PEAK && (-over <= PROBE_ERROR_C || -under <= PROBE_ERROR_C)) {
      finding =
          finding(Verdict.WARN, Message.of("reflow:limit_rule.barely_within", name, found, allowed))
              .withFix(Message.of("reflow:limit_rule.leave_few_degrees_more"));
    } else {
      finding = finding(Verdict.PASS, Message.of("reflow:limit_rule.within", name, found, allowed));
    }
    return finding.measured(value, limit, limit.margin(value), metric.unit);
  }

  /**
   * A part's minimum protects its joints. Too little melting fails. Its other minimums are those of
   * the maker's own test, and a production profile may well stay under them.
   */
  private Finding shortOf(Message message, double value) {
    if (isPaste()) {
      return finding(Verdict.FAIL, message);
    }
    if (paste != null
        && new MetricDefinitions(paste, sheet.alloy()).liquidus()
            < sheet.liquidus() - SAME_SOLDER_C) {
      return finding(
          Verdict.WARN, message.then(Message.of("reflow:limit_rule.but_paste_melts_lower")));
    }
    boolean cold =
        metric == Metric.TIME_ABOVE_LIQUIDUS
            || (metric == Metric.PEAK && value < sheet.liquidus() + LEAST_SUPERHEAT_C);
    return cold
        ? finding(Verdict.FAIL, message.then(Message.of("reflow:limit_rule.joints_may_cold")))
        : finding(
            Verdict.WARN, message.then(Message.of("reflow:limit_rule.risks_joints_not_part")));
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
    Finding both =
        mean.adding(
            over > 0
                ? Message.of(
                    "reflow:limit_rule.steepest_beyond", Figure.format(window), amount(value))
                : Message.of("reflow:limit_rule.steepest", Figure.format(window), amount(value)));
    return over > 0 && mean.verdict() == Verdict.PASS
        ? both.withVerdict(Verdict.WARN, both.message()).withFix(cure(true, over))
        : both;
  }

  private Message cure(boolean tooMuch, double by) {
    String amount = amount(Math.rint(by * 100) / 100);
    return switch (metric) {
      case PEAK ->
          tooMuch
              ? Message.of("reflow:limit_rule.lower_peak_more_than", amount)
              : Message.of("reflow:limit_rule.raise_peak_more_than", amount);
      case TIME_AT_PEAK, TIME_ABOVE_LIQUIDUS, SOAK_TIME, TIME_TO_PEAK ->
          tooMuch
              ? Message.of("reflow:limit_rule.shorten", amount)
              : Message.of("reflow:limit_rule.lengthen", amount);
      case RAMP_UP ->
          tooMuch
              ? Message.of("reflow:limit_rule.heat_more_slowly", amount)
              : Message.of("reflow:limit_rule.heat_faster", amount);
      case RAMP_DOWN ->
          tooMuch
              ? Message.of("reflow:limit_rule.cool_more_slowly", amount)
              : Message.of("reflow:limit_rule.cool_faster", amount);
    };
  }

  private String amount(double value) {
    return Figure.format(value) + " " + metric.unit;
  }

  private Finding finding(Verdict verdict, Message message) {
    return Finding.of(metric.rule(), sheet.part().mpn(), verdict, message);
  }
}
