package partproof.pixel;

/**
 * One of the speeds of a part that has several.
 *
 * @param name such as {@code high speed}
 * @param bitNanos how long a bit nominally lasts
 */
public record Speed(String name, double bitNanos) {
  /** For a person: {@code high speed (800 kHz)}. */
  public String describe() {
    return name + " (" + Math.round(1e6 / bitNanos) + " kHz)";
  }
}
