package partproof.pixel.bench;

import org.jspecify.annotations.Nullable;

/** The {@code read} of a bench report. What was not measured is null. */
public record BenchRead(
    String rig,
    boolean simulated,
    @Nullable Integer pixels,
    @Nullable Integer bitsConsumed,
    @Nullable Integer bitsPerPixel,
    @Nullable Bracket threshold,
    @Nullable Bracket reset,
    @Nullable String colorOrder) {
  static BenchRead of(Measurement seen) {
    return new BenchRead(
        seen.rig(),
        seen.simulated(),
        seen.pixels(),
        seen.bitsConsumed(),
        seen.bitsPerPixel().orElse(null),
        seen.threshold(),
        seen.reset(),
        seen.wholeColorOrder().orElse(null));
  }
}
