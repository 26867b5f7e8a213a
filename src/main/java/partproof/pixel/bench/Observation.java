package partproof.pixel.bench;

import org.jspecify.annotations.Nullable;

/**
 * What a person saw through a rig that reads nothing back.
 *
 * @param apparentOrder the colours shown, where the rig may have reordered the bytes; else empty
 * @param expected the pixels that the strip was said to have
 * @param counted null if its last pixel was never seen lit
 */
public record Observation(
    String apparentOrder,
    @Nullable Integer expected,
    @Nullable Integer counted,
    @Nullable Soak soak) {

  /**
   * Currents are worked out from the sheet.
   *
   * @param peakMilliamps of the frames as they reached the strip
   * @param askedMilliamps of the frames that the rig was asked for; null if the run did not keep it
   * @param steady null if nobody watched
   */
  public record Soak(
      double seconds,
      double peakMilliamps,
      @Nullable Double askedMilliamps,
      double budgetMilliamps,
      @Nullable Boolean steady) {}
}
