package partproof.reflow;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import partproof.part.Figure;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Where on a curve a metric failed or warned. */
record Violation(Metric metric, Definitions sheet, Curve curve, Finding finding) {
  /** For each metric, its worst probe against its strictest sheet. */
  static List<Violation> of(ReflowCheck check) {
    List<Violation> worst = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      if (check.log().leavesOpen(metric).isPresent()) {
        continue;
      }
      check.sheets().stream()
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

  /**
   * A box around the stretch: {@code from} and {@code to} in s, {@code low} and {@code high} in °C.
   */
  ObjectNode box(double window) {
    double peak = curve.peak().value();
    double top = curve.peakSeconds();
    Probe probe = curve.probe();
    boolean slope = metric == Metric.RAMP_UP || metric == Metric.RAMP_DOWN;
    double steepest = slope ? curve.steepestEnds(window, metric == Metric.RAMP_UP) : Double.NaN;
    if (margin() >= 0 && !Double.isNaN(steepest)) {
      return around(i -> probe.seconds(i) >= steepest - window && probe.seconds(i) <= steepest);
    }
    Figure most = finding.limit().max();
    double tooHot = most == null ? peak : Math.min(peak, most.constant());
    double liquidus = sheet.liquidus();
    double soakFrom = sheet.soakFrom();
    double soakTo = sheet.soakTo();
    return switch (metric) {
      case PEAK -> around(i -> probe.celsius(i) >= tooHot);
      case TIME_AT_PEAK -> around(i -> probe.celsius(i) > peak - Curve.NEAR_PEAK_C);
      case TIME_ABOVE_LIQUIDUS -> around(i -> probe.celsius(i) >= Math.min(peak, liquidus));
      case SOAK_TIME ->
          around(
              i ->
                  probe.seconds(i) <= top
                      && probe.celsius(i) >= soakFrom
                      && probe.celsius(i) <= soakTo);
      case RAMP_UP -> around(i -> probe.seconds(i) <= top && probe.celsius(i) >= soakTo);
      case RAMP_DOWN -> around(i -> probe.seconds(i) >= top && probe.celsius(i) >= liquidus);
      case TIME_TO_PEAK -> around(i -> probe.seconds(i) <= top);
    };
  }

  private double margin() {
    return Objects.requireNonNullElse(finding.margin(), 0.0);
  }

  /** The peak stands in where no reading is in the stretch. */
  private ObjectNode around(IntPredicate within) {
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
    return JsonNodeFactory.instance
        .objectNode()
        .put("from", Trace.rounded(seconds.getMin()))
        .put("to", Trace.rounded(seconds.getMax()))
        .put("low", Trace.rounded(celsius.getMin()))
        .put("high", Trace.rounded(celsius.getMax()))
        .put("label_at", Trace.rounded(label));
  }
}
