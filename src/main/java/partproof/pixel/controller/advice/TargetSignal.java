package partproof.pixel.controller.advice;

import java.util.List;
import java.util.Optional;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.pixel.BitTiming;
import partproof.pixel.BitWindows;
import partproof.pixel.controller.build.Chips;
import partproof.pixel.controller.output.Pulse;

/**
 * The signal that would suit some parts best, and where it must come from.
 *
 * @param chips all that the settings must work on; empty if any will do
 * @param driver the one that the output has now; empty for a new output
 */
public record TargetSignal(
    BitTiming bits, int resetMicros, String order, int pixels, List<String> chips, String driver) {
  static final int PLACEHOLDER_PIXELS = 30;

  /** The longest reset that common parts ask for, for a sheet that gives none. */
  private static final int SAFE_RESET_US = 300;

  /** Empty if a sheet gives no window for a high time. */
  static Optional<TargetSignal> of(List<Part> parts, String order, int pixels, List<String> chips) {
    Figure reset = BitWindows.common(parts, Pulse.RESET.key()).min();
    // A tenth more than the least, to the next 10 µs.
    int micros =
        reset == null ? SAFE_RESET_US : (int) Math.ceil(reset.constant() * 1.1 / 10_000) * 10;
    return BitTiming.serving(parts)
        .map(bits -> new TargetSignal(bits, micros, order, pixels, chips, ""));
  }

  TargetSignal from(String present) {
    return new TargetSignal(bits, resetMicros, order, pixels, chips, present);
  }

  /**
   * One time on a clock of this step. A low time is rounded up, since only a short one does harm.
   */
  public long on(Pulse pulse, int stepNanos) {
    double nanos = bits.nanos().get(Pulse.OF_BITS.indexOf(pulse));
    if (pulse.isHigh()) {
      return Math.max(1, (long) Math.rint(nanos / stepNanos)) * stepNanos;
    }
    double rest = bits.leastPeriod() - on(pulse == Pulse.T0L ? Pulse.T0H : Pulse.T1H, stepNanos);
    return Math.max(1, (long) Math.ceil(Math.max(nanos, rest) / stepNanos)) * stepNanos;
  }

  /** For drivers that give both bits one length. */
  public long period(int stepNanos) {
    return Math.max(
        on(Pulse.T0H, stepNanos) + on(Pulse.T0L, stepNanos),
        on(Pulse.T1H, stepNanos) + on(Pulse.T1L, stepNanos));
  }

  /** Long enough for a frame and its reset, even if a preset's bits are 50 % longer than these. */
  public long frameMillis() {
    return (long) Math.ceil(1.5e-6 * period(1) * 8 * order.length() * pixels + resetMicros / 1e3);
  }

  /** Whether settings that are written for this family of chips will do. */
  public boolean suits(String family) {
    return chips.stream()
        .allMatch(chip -> family.startsWith(chip) || Chips.familyOf(chip).startsWith(family));
  }

  /** Whether the chip is known, and of this family. */
  public boolean isOn(String family) {
    return !chips.isEmpty() && suits(family);
  }

  /** Empty unless exactly one chip is possible. */
  public String onlyChip() {
    return chips.size() == 1 ? chips.get(0) : "";
  }

  public boolean hasWhite() {
    return order.contains("W");
  }

  public String colours() {
    return order.replace("W", "");
  }
}
