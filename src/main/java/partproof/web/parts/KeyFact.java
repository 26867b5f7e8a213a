package partproof.web.parts;

import java.util.List;
import java.util.Map;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.search.CategoryView;
import partproof.search.SearchColumn;
import partproof.text.Message;

/** The few parameters that people tell parts apart by. */
public record KeyFact(Key key) {
  /** Shorter than their names, for the values that pixels are listed by. */
  private static final Map<Key, Message> HEADINGS =
      Map.of(
          Key.RATING_SUPPLY, Message.of("web.parts:key_fact.supply"),
          Key.PROTOCOL_COLOR_ORDER, Message.of("web.parts:key_fact.colour_order"),
          Key.TIMING_T0H, Message.of("web.parts:key_fact.t0h"),
          Key.TIMING_T1H, Message.of("web.parts:key_fact.t1h"),
          Key.TIMING_RESET, Message.of("web.parts:key_fact.reset"),
          Key.MSL_LEVEL, Message.of("web.parts:key_fact.moisture"),
          Key.REFLOW_PEAK, Message.of("web.parts:key_fact.peak"));

  /** Those that suit all these parts. */
  public static List<KeyFact> of(List<Part> parts) {
    return CategoryView.of(parts).keys().stream().map(KeyFact::new).toList();
  }

  public String heading() {
    Message heading = HEADINGS.get(key);
    return heading == null ? key.label() : heading.text();
  }

  /** Every reading, without the typical figures; empty if the part has none. */
  public String of(Part part) {
    if (key.equals(Key.CATEGORY) || !part.isAddressable()) {
      return new SearchColumn(key).of(part);
    }
    return part.parameter(key)
        .map(p -> Reading.describe(p.readings().stream().map(KeyFact::limits).toList(), key.unit()))
        .orElse("");
  }

  private static Reading limits(Reading reading) {
    Bounds limits = reading.bounds().limits();
    return limits.isEmpty() ? reading : reading.withBounds(limits);
  }
}
