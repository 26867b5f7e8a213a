package partproof.pixel;

import partproof.text.Text;

/**
 * One of the speeds of a part that has several.
 *
 * @param name such as {@code high speed}
 * @param bitNanos how long a bit nominally lasts
 */
public record Speed(String name, double bitNanos) {
  /** For a person: {@code high speed (800 kHz)}. */
  public String describe() {
    long kilohertz = Math.round(1e6 / bitNanos);
    return name.equals(Speeds.LOW)
        ? Text.of("pixel:speed.low", kilohertz)
        : Text.of("pixel:speed.high", kilohertz);
  }
}
