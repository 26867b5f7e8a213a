package partproof.part;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import partproof.text.Text;

/**
 * How the four pads of an LED lie. Seen from the lens, every known four-corner LED runs clockwise
 * VDD, DIN, GND, DOUT; packages differ in which data pad shares a side with VDD.
 */
public enum PadLayout {
  CORNERS_DOUT("part:pad_layout.corners_dout"),
  CORNERS_DIN("part:pad_layout.corners_din"),
  SQUARE("part:pad_layout.square"),
  ROW("part:pad_layout.row");

  private final String descriptionKey;

  PadLayout(String descriptionKey) {
    this.descriptionKey = descriptionKey;
  }

  public String description() {
    return Text.of(descriptionKey);
  }

  /** As {@code package.pads} holds it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The part's {@code package.pads}, from its drawing or from a person, else its family's. */
  public static Optional<PadLayout> of(Part part) {
    Optional<String> set = part.sheet().value(Key.PACKAGE_PADS);
    if (set.isPresent()) {
      // A drawing's labels do not show that the pads are as far apart one way as the other.
      boolean drawn =
          part.parameter(Key.PACKAGE_PADS).orElseThrow().reading().mainEvidence().isFromSheet();
      boolean square = drawn && named(part.mpn()).equals(Optional.of(SQUARE));
      return labelled(set.get()).map(layout -> square ? SQUARE : layout);
    }
    int pins = part.sheet().pins().size();
    return pins == 0 || pins == 4 ? named(part.mpn()) : Optional.empty();
  }

  /** By a part number, a value or a footprint's name, from {@code package-families.tsv}. */
  public static Optional<PadLayout> named(String name) {
    return PackageFamily.named(name).map(PackageFamily::layout);
  }

  static Optional<PadLayout> labelled(String label) {
    return Arrays.stream(values()).filter(layout -> layout.label().equals(label)).findFirst();
  }
}
