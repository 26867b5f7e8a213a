package partproof.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.text.Message;

/**
 * The answers with which an unknown finding would pass.
 *
 * @param isLimit whether the answer is a limit that must allow these figures, and not a figure that
 *     must lie within them
 */
public record Passing(Bounds figures, String unit, boolean isLimit) {
  /** Null if the bounds set no limit. */
  public static @Nullable Passing within(Bounds bounds, String unit) {
    return bounds.limits().isEmpty() ? null : new Passing(bounds.limits(), unit, false);
  }

  /** Null if nothing was found. */
  public static @Nullable Passing allowing(String unit, double... found) {
    DoubleSummaryStatistics all = DoubleStream.of(found).summaryStatistics();
    if (all.getCount() == 0) {
      return null;
    }
    return new Passing(
        all.getMin() == all.getMax()
            ? Bounds.typical(all.getMin())
            : Bounds.between(all.getMin(), all.getMax()),
        unit,
        true);
  }

  /** What passes both. */
  @Nullable Passing and(Passing other) {
    if (isLimit != other.isLimit || !unit.equals(other.unit)) {
      return null;
    }
    return isLimit
        ? allowing(
            unit,
            Stream.concat(figures.figures().stream(), other.figures.figures().stream())
                .mapToDouble(Figure::constant)
                .toArray())
        : within(figures.intersection(other.figures), unit);
  }

  public Message describe() {
    if (!figures.isOrdered()) {
      return Message.of("report:passing.nothing_since_parts_ranges");
    }
    return isLimit
        ? Message.of("report:passing.limit_allows", figures.describe(unit))
        : Message.verbatim(figures.describe(unit));
  }
}
