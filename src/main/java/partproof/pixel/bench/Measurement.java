package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a run saw, with nothing judged. What could not be measured is null or empty.
 *
 * @param pixels as the operator gave or counted them
 * @param bitsConsumed pulses sent less pulses forwarded
 * @param sweep DOUT's widths for each high time on DIN
 * @param colorOrder with {@code ?} for a byte that showed no single colour; empty if nobody looked
 * @param watched null from a rig that reads DOUT
 */
public record Measurement(
    String rig,
    boolean simulated,
    boolean setsTiming,
    @Nullable Integer pixels,
    @Nullable Integer bitsConsumed,
    List<Sample> sweep,
    @Nullable Bracket threshold,
    @Nullable Bracket reset,
    List<Trial> corners,
    List<Replayed> replays,
    String colorOrder,
    @Nullable Observation watched) {

  /** A width is missing from the list where the pulse was not forwarded. */
  public record Sample(double high, List<Double> widths) {}

  public enum Forwarded {
    RIGHT,
    /** Pulses were lost or added. */
    MISCOUNTED,
    /** A 0 came out as a 1, or the reverse. */
    MISREAD,
    /** The count was right, but DOUT does not show how the bits were read. */
    UNREADABLE,
    /** The rig has no step inside the window. */
    NOT_SENT
  }

  /** One timing that was tried. {@code sent} equals {@code wanted} if it was not sent. */
  public record Trial(String name, BitTiming wanted, BitTiming sent, Forwarded forwarded) {}

  /**
   * A controller's timing, which falls between the rig's steps.
   *
   * @param harder rounded towards the threshold, so that success proves the timing itself
   * @param easier rounded away from it, so that failure disproves it
   */
  public record Replayed(Replay replay, Trial harder, Trial easier) {}

  /** Empty unless the count divides into whole bytes for each pixel. */
  public Optional<Integer> bitsPerPixel() {
    return bitsConsumed == null
            || pixels == null
            || bitsConsumed == 0
            || bitsConsumed % (pixels * 8) != 0
        ? Optional.empty()
        : Optional.of(bitsConsumed / pixels);
  }

  /** Empty unless every byte showed a colour of its own. */
  public Optional<String> wholeColorOrder() {
    return colorOrder.matches("(?!.*(.).*\\1)(?=.*R)(?=.*G)(?=.*B)[RGBW]{3,4}")
        ? Optional.of(colorOrder)
        : Optional.empty();
  }
}
