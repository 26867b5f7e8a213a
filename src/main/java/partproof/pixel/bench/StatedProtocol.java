package partproof.pixel.bench;

import java.util.List;
import partproof.part.Key;
import partproof.part.Part;

/** What a part's sheet says of its protocol. */
final class StatedProtocol {
  private StatedProtocol() {}

  /** Every reading of a text parameter. */
  static List<String> values(Part part, Key key) {
    return part.parameter(key).stream()
        .flatMap(parameter -> parameter.readings().stream())
        .map(reading -> reading.describe(""))
        .distinct()
        .toList();
  }

  /** Three, where the sheet does not say. */
  static int bytesPerPixel(Part part) {
    return values(part, Key.PROTOCOL_BITS_PER_PIXEL).stream()
        .filter(bits -> bits.matches("[1-9]\\d"))
        .mapToInt(bits -> Integer.parseInt(bits) / 8)
        .max()
        .orElse(3);
  }
}
