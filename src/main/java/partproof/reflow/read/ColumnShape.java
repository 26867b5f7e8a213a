package partproof.reflow.read;

import java.util.Arrays;

/**
 * How a column's numbers move. Lone outliers do not change it.
 *
 * @param rises the share of its changes that go up
 * @param zigzags the share of its numbers that stand well out from both neighbours
 * @param leaps how often it moves by a fifth of its range, or more, between two level stretches
 */
record ColumnShape(
    int size, double low, double high, int changes, double rises, double zigzags, int leaps) {
  private static final double ZIGZAG_C = 10;
  private static final double LEAST_HEATING_C = 40;

  static ColumnShape of(double[] numbers) {
    if (numbers.length == 0) {
      return new ColumnShape(0, Double.NaN, Double.NaN, 0, 0, 0, 0);
    }
    double[] sorted = numbers.clone();
    Arrays.sort(sorted);
    double low = sorted[sorted.length / 100];
    double high = sorted[sorted.length - 1 - sorted.length / 100];
    int changes = 0;
    int rises = 0;
    int zigzags = 0;
    int leaps = 0;
    for (int i = 1; i < numbers.length; i++) {
      double step = numbers[i] - numbers[i - 1];
      double next = i + 1 < numbers.length ? numbers[i + 1] - numbers[i] : 0;
      changes += step == 0 ? 0 : 1;
      rises += step > 0 ? 1 : 0;
      zigzags += step * next < 0 && Math.min(Math.abs(step), Math.abs(next)) > ZIGZAG_C ? 1 : 0;
      leaps += next == 0 && Math.abs(step) > (high - low) / 5 ? 1 : 0;
    }
    return new ColumnShape(
        numbers.length,
        low,
        high,
        changes,
        (double) rises / Math.max(1, changes),
        (double) zigzags / numbers.length,
        leaps);
  }

  /** Upwards, or downwards in a log that has its newest row first. */
  boolean runsOneWay() {
    return changes >= 2 && (rises >= 0.95 || rises <= 0.05);
  }

  boolean isJagged() {
    return size > 20 && zigzags > 0.2;
  }

  /** Whether a thermocouple in an oven could have given it, in °C or °F. */
  boolean isHeating() {
    return low > 0
        && high <= 700
        && high - low >= LEAST_HEATING_C
        && !isJagged()
        && changes > 3 * leaps;
  }
}
