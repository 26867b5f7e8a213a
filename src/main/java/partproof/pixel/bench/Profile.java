package partproof.pixel.bench;

import java.util.List;
import partproof.part.Part;

/** What a part's sheet says of its protocol. */
final class Profile {
  static final String BITS = "protocol.bits_per_pixel";
  static final String ORDER = "protocol.color_order";

  private Profile() {}

  /** Every reading of a text parameter. */
  static List<String> values(Part part, String key) {
    return part.parameter(key).stream()
        .flatMap(parameter -> parameter.readings().stream())
        .map(reading -> reading.describe(""))
        .distinct()
        .toList();
  }

  /** Three, where the sheet does not say. */
  static int bytesPerPixel(Part part) {
    return values(part, BITS).stream()
        .filter(bits -> bits.matches("[1-9]\\d"))
        .mapToInt(bits -> Integer.parseInt(bits) / 8)
        .max()
        .orElse(3);
  }
}
