package partproof.pixel.controller.output;

import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;

/**
 * A time that a driver produces.
 *
 * @param verified whether it was read in the driver's source; if not, it cannot give a pass
 */
public record Time(double nanos, boolean verified) {
  /** From a data file, where "?" marks an unverified figure and nothing an unknown one. */
  static @Nullable Time parse(String cell) {
    return cell.isEmpty()
        ? null
        : new Time(Double.parseDouble(cell.replace("?", "")), !cell.endsWith("?"));
  }

  Time unverified() {
    return new Time(nanos, false);
  }

  @Override
  public String toString() {
    return Bounds.typical(Math.rint(nanos * 10) / 10).describe("ns");
  }
}
