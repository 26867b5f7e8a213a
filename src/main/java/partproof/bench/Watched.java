package partproof.bench;

import org.jspecify.annotations.Nullable;

/**
 * What a person saw through a rig that reads nothing back.
 *
 * @param apparentOrder the colours shown, where the rig may have reordered the bytes; else empty
 * @param expected the pixels that the strip was said to have
 * @param counted null if its last pixel was never seen lit
 */
public record Watched(
    String apparentOrder,
    @Nullable Integer expected,
    @Nullable Integer counted,
    @Nullable Soak soak) {

  /** The peak is worked out from the sheet. {@code steady} is null if nobody watched. */
  public record Soak(
      double seconds, double peakMilliamps, double budgetMilliamps, @Nullable Boolean steady) {}
}
