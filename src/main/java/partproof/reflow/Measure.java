package partproof.reflow;

/**
 * A metric of a curve.
 *
 * @param value NaN if the log shows nothing of it
 * @param whole false if the log covers only part of it, so that the value is a lower bound
 */
public record Measure(double value, boolean whole) {
  static final Measure NONE = new Measure(Double.NaN, false);

  public boolean isKnown() {
    return !Double.isNaN(value);
  }

  /** To a tenth, or a hundredth for a slope, which is all that a thermocouple can tell. */
  public double rounded(String unit) {
    double steps = unit.endsWith("/s") ? 100 : 10;
    return Math.rint(value * steps) / steps;
  }
}
