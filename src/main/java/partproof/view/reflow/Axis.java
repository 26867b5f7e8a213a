package partproof.view.reflow;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A linear scale from round number to round number, laid between two positions. */
public record Axis(double low, double high, double step, double start, double end) {
  public static Axis around(DoubleSummaryStatistics values, int ticks, double start, double end) {
    double rough = Math.max(values.getMax() - values.getMin(), 1) / ticks;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
    double low = Math.floor(values.getMin() / step) * step;
    return new Axis(
        low, Math.max(low + step, Math.ceil(values.getMax() / step) * step), step, start, end);
  }

  public double at(double value) {
    return start + (end - start) * (value - low) / (high - low);
  }

  boolean covers(double value) {
    return value >= low && value <= high;
  }

  /** As {@link #at}, but a value past either end stands at that end. */
  double within(double value) {
    return at(Math.max(low, Math.min(high, value)));
  }

  public List<Double> ticks() {
    return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
        .mapToObj(i -> low + i * step)
        .toList();
  }
}
