package partproof.moisture;

import org.jspecify.annotations.Nullable;
import partproof.part.Evidence;
import partproof.part.Figure;

/**
 * A bake that dries a part.
 *
 * @param humidity the most that the oven may hold; null if any will do
 * @param onReel whether the tape and reel survive it
 * @param doubt why it cannot give a pass on its own; empty if it can
 */
public record Recipe(
    double minCelsius,
    double maxCelsius,
    double celsius,
    double hours,
    @Nullable Double humidity,
    boolean onReel,
    String source,
    @Nullable Evidence evidence,
    String doubt) {

  boolean isAt(double oven) {
    return oven >= minCelsius && oven <= maxCelsius;
  }

  /** Such as {@code 12 h at 70 °C}. */
  public String describe() {
    return Hours.describe(hours)
        + " at "
        + Figure.format(celsius)
        + " °C"
        + (humidity == null ? "" : " and ≤ " + Figure.format(humidity) + " % RH")
        + (onReel ? "" : ", off the reel");
  }
}
