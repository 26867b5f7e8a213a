package partproof.reflow;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.DataFile;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.PackageName;
import partproof.part.Part;

/** A package's thickness in mm and its volume in mm³, by which J-STD-020 classifies it. */
record Body(double thickness, double volume) {
  private record Row(Pattern pattern, Body body) {}

  private static final List<Row> ROWS =
      DataFile.rows(Body.class, "bodies.tsv").stream()
          .map(
              row ->
                  new Row(
                      Pattern.compile(row.get(0)),
                      new Body(Double.parseDouble(row.get(1)), Double.parseDouble(row.get(2)))))
          .toList();

  static Optional<Body> of(PackageName name) {
    return listed(name.family().id() + " " + name.likelyPins() + " " + name.name());
  }

  /** A resistor is thinner than a capacitor on the same lands. */
  static Optional<Body> ofChip(String size, boolean resistor) {
    return listed("resistor " + size + " ")
        .filter(any -> resistor)
        .or(() -> listed("chip " + size + " "));
  }

  /** By the largest figures that its sheet gives. */
  static Optional<Body> measured(Part part) {
    double[] sides =
        Stream.of(Key.PACKAGE_HEIGHT, Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH)
            .mapToDouble(
                key ->
                    part.parameter(key).stream()
                        .flatMap(side -> side.readings().stream())
                        .flatMap(reading -> reading.bounds().figures().stream())
                        .mapToDouble(Figure::constant)
                        .max()
                        .orElse(0))
            .toArray();
    return Optional.of(new Body(sides[0], sides[0] * sides[1] * sides[2]))
        .filter(body -> body.volume > 0);
  }

  private static Optional<Body> listed(String text) {
    return ROWS.stream()
        .filter(row -> row.pattern.matcher(text).matches())
        .findFirst()
        .map(Row::body);
  }

  /** The classification temperature in °C. Sources differ at 2.5 mm, which takes the lower. */
  double peak(Alloy alloy) {
    if (alloy == Alloy.TIN_LEAD) {
      return thickness < 2.5 && volume < 350 ? 235 : 220;
    }
    if (thickness < 1.6) {
      return 260;
    }
    if (thickness < 2.5) {
      return volume < 350 ? 260 : volume <= 2000 ? 250 : 245;
    }
    return volume < 350 ? 250 : 245;
  }
}
