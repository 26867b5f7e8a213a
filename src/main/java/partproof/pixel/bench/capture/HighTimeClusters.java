package partproof.pixel.bench.capture;

import java.util.Arrays;
import java.util.OptionalInt;

/** Tells 0 from 1 by the two clusters of high time. No fixed threshold fits all controllers. */
final class HighTimeClusters {
  private static final double LEAST_APART_NS = 120;
  private static final double SHORTEST_ZERO_NS = 90;
  private static final double SHORTEST_ONE_NS = 400;
  private static final double WIDEST_RATIO = 6;

  /** This share of a cluster lies near its median; noise is spread wider. */
  private static final double TIGHT_SHARE = 0.9;

  private static final double NEAR_SHARE_OF_DISTANCE = 0.3;

  /** Times are rounded to the nanosecond, by the file and again here. */
  private static final double ROUNDING_NS = 2;

  private HighTimeClusters() {}

  /** The longest high time that is a 0; empty if there are not two clusters. */
  static OptionalInt threshold(Histogram highs, double sampleNanos) {
    int[] times = highs.times();
    // Otsu's method, on the counts' logarithms: a dark frame has a thousand 0s for each 1.
    double[] weights =
        Arrays.stream(times).mapToDouble(t -> Math.log((double) highs.count(t)) + 0.1).toArray();
    double allWeight = 0;
    double allMoment = 0;
    for (int i = 0; i < times.length; i++) {
      allWeight += weights[i];
      allMoment += weights[i] * times[i];
    }
    OptionalInt best = OptionalInt.empty();
    double bestScore = 0;
    double weight = 0;
    double moment = 0;
    for (int i = 0; i + 1 < times.length; i++) {
      weight += weights[i];
      moment += weights[i] * times[i];
      double apart = (allMoment - moment) / (allWeight - weight) - moment / weight;
      double score = weight * (allWeight - weight) * apart * apart;
      int threshold = (times[i] + times[i + 1]) / 2;
      // One width falls on two neighbouring counts of samples, and that is one cluster.
      if (apart > sampleNanos + ROUNDING_NS
          && score > bestScore
          && parts(highs, threshold, sampleNanos)) {
        bestScore = score;
        best = OptionalInt.of(threshold);
      }
    }
    return best;
  }

  static boolean isSingle(Histogram highs, double sampleNanos) {
    return highs.median() >= SHORTEST_ZERO_NS
        && isTight(highs, Math.max(sampleNanos, LEAST_APART_NS));
  }

  /** How many neighbouring counts of samples run unbroken across the threshold; 0 for a gap. */
  static int touching(Histogram highs, int threshold, double sampleNanos) {
    int[] times = highs.times();
    int first = (int) Arrays.stream(times).filter(t -> t <= threshold).count() - 1;
    int last = first + 1;
    double step = 1.5 * sampleNanos;
    if (times[last] - times[first] > step) {
      return 0;
    }
    while (first > 0 && times[first] - times[first - 1] <= step) {
      first--;
    }
    while (last + 1 < times.length && times[last + 1] - times[last] <= step) {
      last++;
    }
    return (int) Math.round((times[last] - times[first]) / sampleNanos) + 1;
  }

  private static boolean parts(Histogram highs, int threshold, double sampleNanos) {
    Histogram zeros = highs.only(0, threshold);
    Histogram ones = highs.only(threshold + 1, Framer.LONGEST_HIGH_NS);
    int zero = zeros.median();
    int one = ones.median();
    double near = Math.max(sampleNanos, NEAR_SHARE_OF_DISTANCE * (one - zero));
    return zero >= SHORTEST_ZERO_NS
        && one >= SHORTEST_ONE_NS
        && one - zero >= LEAST_APART_NS
        && one <= WIDEST_RATIO * zero
        && isTight(zeros, near)
        && isTight(ones, near);
  }

  private static boolean isTight(Histogram cluster, double near) {
    int median = cluster.median();
    return (double) cluster.between(median - near - ROUNDING_NS, median + near + ROUNDING_NS)
        >= TIGHT_SHARE * (double) cluster.total();
  }
}
