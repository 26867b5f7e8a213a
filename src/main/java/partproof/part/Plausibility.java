package partproof.part;

import java.util.List;
import java.util.regex.Pattern;

/** The range outside which a parameter is probably a misprint, from {@code plausible.tsv}. */
public final class Plausibility {
  private record Range(Pattern keys, double least, double most, boolean ofLighting) {}

  private static final List<Range> RANGES =
      DataFile.rows(Plausibility.class, "plausible.tsv").stream()
          .map(
              row ->
                  new Range(
                      Pattern.compile(row.get(0)),
                      Double.parseDouble(row.get(1)),
                      Double.parseDouble(row.get(2)),
                      row.size() > 3))
          .toList();

  private Plausibility() {}

  /** For a part of no known category, which is held to the narrow ranges of LEDs. */
  public static boolean allows(String key, Bounds bounds) {
    return allows(Category.OTHER, key, bounds);
  }

  public static boolean allows(Category category, String key, Bounds bounds) {
    boolean narrow = category.isLighting() || category == Category.OTHER;
    return RANGES.stream()
        .filter(range -> narrow || !range.ofLighting())
        .filter(range -> range.keys().matcher(key).matches())
        .allMatch(
            range ->
                bounds.figures().stream()
                    .mapToDouble(figure -> figure.at(Bounds.USUAL_SUPPLY_VOLTS))
                    .allMatch(number -> number >= range.least() && number <= range.most()));
  }
}
