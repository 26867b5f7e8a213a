package partproof.web.parts;

import partproof.part.Parameter;
import partproof.part.Part;

/** The few parameters that people tell parts apart by. */
public enum KeyFact {
  SUPPLY("Supply rating", "rating.supply"),
  COLOUR_ORDER("Colour order", "protocol.color_order"),
  T0H("T0H", "timing.t0h"),
  T1H("T1H", "timing.t1h"),
  RESET("Reset", "timing.reset"),
  MOISTURE("MSL", "msl.level"),
  PEAK("Reflow peak", "reflow.peak");

  private final String heading;
  private final String key;

  KeyFact(String heading, String key) {
    this.heading = heading;
    this.key = key;
  }

  public String heading() {
    return heading;
  }

  public String key() {
    return key;
  }

  /** Every reading, without the typical figures; empty if the part has none. */
  public String of(Part part) {
    return part.parameter(key)
        .map(Parameter::describeAll)
        .orElse("")
        .replaceAll(" \\(typ\\. [^)]*\\)", "");
  }
}
