package partproof.web.parts;

import partproof.text.Text;
import partproof.part.Bounds;
import partproof.part.Reading;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;

/** The few parameters that people tell parts apart by. */
public enum KeyFact {
  SUPPLY("web.parts:key_fact.supply", Key.RATING_SUPPLY),
  COLOUR_ORDER("web.parts:key_fact.colour_order", Key.PROTOCOL_COLOR_ORDER),
  T0H("web.parts:key_fact.t0h", Key.TIMING_T0H),
  T1H("web.parts:key_fact.t1h", Key.TIMING_T1H),
  RESET("web.parts:key_fact.reset", Key.TIMING_RESET),
  MOISTURE("web.parts:key_fact.moisture", Key.MSL_LEVEL),
  PEAK("web.parts:key_fact.peak", Key.REFLOW_PEAK);

  private final String heading;
  private final Key key;

  KeyFact(String heading, Key key) {
    this.heading = heading;
    this.key = key;
  }

  public String heading() {
    return Text.of(heading);
  }

  public String key() {
    return key.id();
  }

  /** Every reading, without the typical figures; empty if the part has none. */
  public String of(Part part) {
    return part.parameter(key)
        .map(p -> Reading.describe(p.readings().stream().map(KeyFact::limits).toList(), key.unit())).orElse("");
}

private static Reading limits(Reading reading) {
Bounds limits = reading.bounds().limits();
return limits.isEmpty() ? reading : reading.withBounds(limits);
  }
}
