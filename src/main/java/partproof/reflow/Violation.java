package partproof.reflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Text;

/** Where on a curve a metric failed or warned. */
record Violation(Metric metric, MetricDefinitions sheet, Curve curve, Finding finding) {
  /** For each metric, its worst probe against its strictest sheet. */
  static List<Violation> of(ReflowCheck check) {
    List<Violation> worst = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      if (check.log().leavesOpen(metric).isPresent()) {
        continue;
      }
      Stream<MetricDefinitions> standard =
          check.standIns().groups().stream()
              .filter(group -> group.refs().containsKey(metric.key(group.alloy())))
              .map(group -> new MetricDefinitions(group.profile(), group.alloy()));
      Stream.concat(check.sheets().stream(), standard)
          .flatMap(
              sheet ->
                  check.curves().stream()
                      .flatMap(
                          curve ->
                              new LimitRule(
                                      metric,
                                      sheet,
                                      check.paste(),
                                      List.of(curve),
                                      check.options().window())
                                  .check().stream()
                                      .map(
                                          finding -> new Violation(metric, sheet, curve, finding))))
          .filter(v -> v.finding.verdict() == Verdict.FAIL || v.finding.verdict() == Verdict.WARN)
          .max(
              Comparator.comparing((Violation v) -> v.finding.verdict())
                  .thenComparingDouble(v -> -v.margin()))
          .ifPresent(worst::add);
    }
    return worst;
  }

  /** Which of the probe's readings are at fault. */
  private IntPredicate stretch(double window) {
    double peak = curve.peak().value();
    double top = curve.peakSeconds();
    Probe probe = curve.probe();
    boolean slope = metric == Metric.RAMP_UP || metric == Metric.RAMP_DOWN;
    double steepest = slope ? curve.steepestEnds(window, metric == Metric.RAMP_UP) : Double.NaN;
    if (margin() >= 0 && !Double.isNaN(steepest)) {
      return i -> probe.seconds(i) >= steepest - window && probe.seconds(i) <= steepest;
    }
    Figure most = finding.limit().max();
    double tooHot = most == null ? peak : Math.min(peak, most.constant());
    double liquidus = sheet.liquidus();
    double soakFrom = sheet.soakFrom();
    double soakTo = sheet.soakTo();
    return switch (metric) {
      case PEAK -> i -> probe.celsius(i) >= tooHot;
      case TIME_AT_PEAK -> i -> probe.celsius(i) > peak - Curve.NEAR_PEAK_C;
      case TIME_ABOVE_LIQUIDUS -> i -> probe.celsius(i) >= Math.min(peak, liquidus);
      case SOAK_TIME ->
          i ->
              probe.seconds(i) <= top && probe.celsius(i) >= soakFrom && probe.celsius(i) <= soakTo;
      case RAMP_UP -> i -> probe.seconds(i) <= top && probe.celsius(i) >= soakTo;
      case RAMP_DOWN -> i -> probe.seconds(i) >= top && probe.celsius(i) >= liquidus;
      case TIME_TO_PEAK -> i -> probe.seconds(i) <= top;
    };
  }

  private double margin() {
    return Objects.requireNonNullElse(finding.margin(), 0.0);
  }

  /** A box around the stretch. The peak stands in where no reading is in it. */
  Plot.Mark mark(double window, int number, Verdict verdict) {
    IntPredicate within = stretch(window);
    Probe probe = curve.probe();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    DoubleSummaryStatistics celsius = new DoubleSummaryStatistics();
    for (int i = 0; i < probe.size(); i++) {
      if (!Double.isNaN(probe.celsius(i)) && within.test(i)) {
        seconds.accept(probe.seconds(i));
        celsius.accept(probe.celsius(i));
      }
    }
    if (seconds.getCount() == 0) {
      seconds.accept(curve.peakSeconds());
      celsius.accept(curve.peak().value());
    }
    // The labels stand at different heights, since several boxes end near the peak.
    double label =
        switch (metric) {
          case PEAK -> celsius.getMax() + 5;
          case RAMP_DOWN -> (celsius.getMin() + celsius.getMax()) / 2;
          default -> celsius.getMin() - 5;
        };
    return new Plot.Mark(
        ThinnedCurve.rounded(seconds.getMin()),
        ThinnedCurve.rounded(seconds.getMax()),
        ThinnedCurve.rounded(celsius.getMin()),
        ThinnedCurve.rounded(celsius.getMax()),
        ThinnedCurve.rounded(label),
        number,
        verdict,
        Text.of(
            "reflow:violation.mark",
            Keys.info(finding.rule()).name(),
            probe.name(),
            finding.subject()));
  }
}
