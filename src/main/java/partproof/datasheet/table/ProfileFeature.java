package partproof.datasheet.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.DataFile;

/** One feature of a soldering profile, from {@code reflow-rows.tsv}. */
record ProfileFeature(String name, @Nullable Bound lone, Phrase label, double least, double most) {
  record Found(String key, Bounds bounds) {}

  private static final List<ProfileFeature> ALL =
      DataFile.rows(ProfileFeature.class, "reflow-rows.tsv").stream()
          .map(
              row ->
                  new ProfileFeature(
                      row.get(0),
                      row.get(1).isEmpty()
                          ? null
                          : Bound.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                      Words.phrase(row.get(2)),
                      row.size() > 4 ? Double.parseDouble(row.get(4)) : Double.NEGATIVE_INFINITY,
                      row.size() > 4 ? Double.parseDouble(row.get(5)) : Double.POSITIVE_INFINITY))
          .toList();

  /**
   * The first feature that the label names and the figures' unit fits.
   *
   * @param figures gives the bounds for a key, with a lone figure taken as the given bound
   */
  static Optional<Found> find(
      String label, String prefix, BiFunction<String, Bound, Optional<Bounds>> figures) {
    for (ProfileFeature feature : ALL) {
      if (!feature.label.isIn(label)) {
        continue;
      }
      if (feature.lone == null) {
        break;
      }
      String key = prefix + feature.name;
      Optional<Bounds> bounds = figures.apply(key, feature.lone).filter(feature::fits);
      if (bounds.isPresent()) {
        return Optional.of(
            new Found(key, key.contains(".ramp_") ? steepest(bounds.get()) : bounds.get()));
      }
    }
    return Optional.empty();
  }

  private boolean fits(Bounds bounds) {
    return bounds.figures().stream().allMatch(f -> f.constant() >= least && f.constant() <= most);
  }

  /** Cooling is printed as "-4 to 0 °C/s" too; a slope's limit is its size. */
  static Bounds steepest(Bounds slope) {
    return Bounds.atMost(
        slope.figures().stream().mapToDouble(f -> Math.abs(f.constant())).max().orElseThrow());
  }
}
