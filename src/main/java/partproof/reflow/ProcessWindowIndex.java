package partproof.reflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import partproof.part.Bounds;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.reflow.MetricDefinitions.Way;

/**
 * How much of the window a run uses: 0 in its middle, 100 at an edge. The worst metric of the worst
 * probe counts.
 *
 * @param rule of that metric
 */
public record ProcessWindowIndex(double percent, String rule, String probe) {
  /** Empty if the log covers no metric that has a limit. */
  static Optional<ProcessWindowIndex> of(List<Curve> curves, List<MetricDefinitions> sheets) {
    List<ProcessWindowIndex> all = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      double low = Double.NEGATIVE_INFINITY;
      double high = Double.POSITIVE_INFINITY;
      List<Way> ways = new ArrayList<>();
      for (MetricDefinitions sheet : sheets) {
        for (Reading reading : sheet.limit(metric).map(Parameter::readings).orElse(List.of())) {
          Bounds bounds = reading.implausible() ? Bounds.NONE : reading.bounds();
          low = bounds.min() == null ? low : Math.max(low, bounds.min().constant());
          high = bounds.max() == null ? high : Math.min(high, bounds.max().constant());
          ways.addAll(sheet.ways(metric, MetricDefinitions.words(reading)));
        }
      }
      double floor =
          metric == Metric.PEAK && !sheets.isEmpty() ? sheets.get(0).alloy().liquidus() : 0;
      for (Curve curve : curves) {
        for (Way way : ways) {
          Measure measure = way.measure().apply(curve);
          double percent = percent(measure.value(), low, high, floor);
          if (Double.isFinite(percent) && (measure.whole() || measure.value() > high)) {
            all.add(
                new ProcessWindowIndex(Math.rint(percent), metric.rule(), curve.probe().name()));
          }
        }
      }
    }
    return all.stream().max(Comparator.comparingDouble(ProcessWindowIndex::percent));
  }

  /** A lone maximum is scored on the upper half of a window that starts at the floor. */
  private static double percent(double value, double low, double high, double floor) {
    double from = Double.isInfinite(low) ? floor : low;
    double index =
        high > from ? 100 * (value - (high + from) / 2) / ((high - from) / 2) : Double.NaN;
    return Double.isInfinite(low) ? Math.max(0, index) : Math.abs(index);
  }
}
