package partproof.pixel;

import java.util.List;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.text.Message;
import partproof.text.Text;

/**
 * Some parts as they are when one signal drives them all.
 *
 * @param setting such as "WS2811 set to high speed (800 kHz)"; empty if each has only one speed
 */
public record SharedSpeed(List<Part> parts, String setting) {
  /** Each speed that one of the parts offers, the fastest first. Never empty. */
  public static List<SharedSpeed> of(List<Part> parts) {
    List<SharedSpeed> all =
        parts.stream()
            .flatMap(part -> Speeds.of(part).stream())
            .map(Speed::bitNanos)
            .sorted()
            .map(bit -> at(parts, bit))
            .distinct()
            .toList();
    return all.isEmpty() ? List.of(new SharedSpeed(parts, "")) : all;
  }

  private static SharedSpeed at(List<Part> parts, double bitNanos) {
    return new SharedSpeed(
        parts.stream().map(part -> Speeds.forBit(part, bitNanos)).toList(),
        Message.all(parts.stream().flatMap(part -> setting(part, bitNanos)).distinct().toList())
            .text());
  }

  private static Stream<String> setting(Part part, double bitNanos) {
    return Speeds.nearest(part, bitNanos)
        .map(s -> Text.of("pixel:shared_speed.set", part.mpn(), s.describe()))
        .stream();
  }

  /** A sentence that says which speed was chosen; empty if there was no choice. */
  public Message note() {
    return setting.isEmpty() ? Message.NONE : Message.of("pixel:shared_speed.this_is_for", setting);
  }
}
