package partproof.reflow;

import org.jspecify.annotations.Nullable;
import partproof.part.Figure;
import partproof.text.Message;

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

  /** Such as "at least 42 s". */
  Message describe(String unit) {
    String amount = Figure.format(rounded(unit)) + " " + unit;
    return whole ? Message.verbatim(amount) : Message.of("reflow:measure.least", amount);
  }

  /** Null unless the log covers all of it. */
  @Nullable Double ifWhole(String unit) {
    return whole ? rounded(unit) : null;
  }

  /** To a tenth, or a hundredth for a slope, which is all that a thermocouple can tell. */
  public double rounded(String unit) {
    double steps = unit.endsWith("/s") ? 100 : 10;
    return Math.rint(value * steps) / steps;
  }
}
