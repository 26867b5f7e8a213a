package partproof.view.part;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.Pin;

/**
 * Where a package has its pins, from {@code shapes.tsv}. Pins count anticlockwise, seen from above.
 */
enum PackageShape {
  TWO_ROWS,
  /** Two rows, with places left empty where the count is odd. */
  SOT,
  TAB,
  IN_LINE,
  FOUR_SIDES,
  BALLS;

  private static final int MOST_PINS = 256;
  private static final List<List<String>> ROWS = DataFile.rows(PackageShape.class, "shapes.tsv");

  /** Empty unless the package is known, and the pins are all there and fit its shape. */
  static Optional<PackageShape> of(Part part, PackageName name, List<Pin> leads) {
    return ROWS.stream()
        .filter(row -> List.of(row.get(1).split(" ")).contains(name.family().id()))
        .map(row -> valueOf(row.get(0).toUpperCase(Locale.ROOT)))
        .findFirst()
        .filter(shape -> shape.fits(part, name, leads));
  }

  private boolean fits(Part part, PackageName name, List<Pin> leads) {
    int count = leads.size();
    if (count == 0 || count > MOST_PINS || (name.likelyPins() != 0 && count != name.likelyPins())) {
      return false;
    }
    if (this == BALLS) {
      return leads.stream().allMatch(pin -> pin.id().matches("[A-Z]\\d{1,2}"));
    }
    return IntStream.range(0, count).allMatch(i -> leads.get(i).number() == i + 1)
        && switch (this) {
          case TWO_ROWS -> count % 2 == 0;
          case SOT -> count % 2 == 0 || count == 3 || count == 5;
          // A SOT-89 with five pins has some beside its tab.
          case TAB -> count == 3 || name.family().id().startsWith("TO");
          case FOUR_SIDES -> count % 4 == 0 && isSquare(part, name);
          default -> true;
        };
  }

  /** Logic comes in oblong QFNs, which have other counts on each side. */
  private static boolean isSquare(Part part, PackageName name) {
    return name.size().isEmpty()
        ? part.category() != Category.LOGIC
        : Stream.of(name.size().split("x")).distinct().count() == 1;
  }
}
