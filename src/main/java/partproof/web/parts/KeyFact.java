package partproof.web.parts;

import java.util.List;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.text.Message;

/** The few parameters that people tell parts apart by. */
public record KeyFact(Message heading, Key key) {
  public static final List<KeyFact> ALL =
      List.of(
          new KeyFact(Message.of("web.parts:key_fact.supply"), Key.RATING_SUPPLY),
          new KeyFact(Message.of("web.parts:key_fact.colour_order"), Key.PROTOCOL_COLOR_ORDER),
          new KeyFact(Message.of("web.parts:key_fact.t0h"), Key.TIMING_T0H),
          new KeyFact(Message.of("web.parts:key_fact.t1h"), Key.TIMING_T1H),
          new KeyFact(Message.of("web.parts:key_fact.reset"), Key.TIMING_RESET),
          new KeyFact(Message.of("web.parts:key_fact.moisture"), Key.MSL_LEVEL),
          new KeyFact(Message.of("web.parts:key_fact.peak"), Key.REFLOW_PEAK));

  /** Every reading, without the typical figures; empty if the part has none. */
  public String of(Part part) {
    return part.parameter(key)
        .map(p -> Reading.describe(p.readings().stream().map(KeyFact::limits).toList(), key.unit()))
        .orElse("");
  }

  private static Reading limits(Reading reading) {
    Bounds limits = reading.bounds().limits();
    return limits.isEmpty() ? reading : reading.withBounds(limits);
  }
}
