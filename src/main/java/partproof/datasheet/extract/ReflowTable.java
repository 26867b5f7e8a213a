package partproof.datasheet.extract;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.DataFile;
import partproof.part.Evidence;
import partproof.part.Reading;

/** The soldering profile: a row for each feature, a column for each kind of solder. */
final class ReflowTable implements TableReader {
  private record Feature(String name, @Nullable Bound lone, Phrase label) {}

  private static final List<Feature> FEATURES =
      DataFile.rows(ReflowTable.class, "reflow-rows.tsv").stream()
          .map(
              row ->
                  new Feature(
                      row.get(0),
                      row.get(1).isEmpty()
                          ? null
                          : Bound.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                      Words.phrase(row.get(2))))
          .toList();
  private static final Phrase LEAD_FREE = Words.phrase("{lead_free}");
  private static final Phrase LEADED = Words.phrase("{leaded}");
  private static final Phrase PROFILE_ROW = Words.phrase("{profile_row}");
  private static final Phrase MIN_LABELLED = Words.phrase("temperaturemin|最低");
  private static final int MAX_DEFINITION = 70;

  @Override
  public boolean accepts(Grid grid) {
    return grid.rows().stream().filter(row -> PROFILE_ROW.isIn(row.text())).count() >= 3;
  }

  @Override
  public void read(Grid grid, Claims claims) {
    List<Row> header = grid.headerRows();
    List<Row> body = grid.rows().subList(header.size(), grid.rows().size());
    if (body.isEmpty()) {
      return;
    }
    Columns columns = Columns.of(header, body);
    List<List<Column>> profiles = columns.groups();
    Entry entry = null;
    for (Row row : body) {
      entry = Entry.of(row, columns, entry);
      for (List<Column> profile : profiles) {
        String heading =
            header.stream()
                .map(h -> h.text(profile.get(0).index()))
                .collect(Collectors.joining(" "));
        boolean leadFree = LEAD_FREE.isIn(heading);
        boolean leaded =
            !leadFree
                && (LEADED.isIn(heading)
                    || (grid.isCaptioned(LEADED) && !grid.isCaptioned(LEAD_FREE)));
        if (leadFree || leaded || profiles.size() == 1) {
          read(
              entry,
              new Figures(row, profile, entry.unit()),
              leaded ? "reflow_snpb." : "reflow.",
              claims);
        }
      }
    }
  }

  private static void read(Entry entry, Figures figures, String prefix, Claims claims) {
    Row row = entry.row();
    for (Feature feature : FEATURES) {
      if (!feature.label().isIn(entry.label())) {
        continue;
      }
      if (feature.lone() == null) {
        return;
      }
      String key = prefix + feature.name();
      Optional<Bounds> bounds = figures.as(key, feature.lone());
      if (bounds.isPresent()) {
        Evidence evidence = row.evidence();
        Reading reading =
            Reading.of(key.contains(".ramp_") ? steepest(bounds.get()) : bounds.get(), evidence);
        claims.fromTable(
            key, key.endsWith("soak_temp") ? reading : reading.under(definition(entry)));
        if (key.endsWith("soak_temp")
            && feature.lone() == Bound.MAX
            && MIN_LABELLED.isIn(entry.label())) {
          claims.repaired(
              key,
              "The row of the highest preheat temperature is labelled as the lowest.",
              evidence);
        }
        if (key.endsWith("soak_time")) {
          claimSoakRange(entry, prefix + "soak_temp", claims);
        }
        row.markUnderstood();
        return;
      }
    }
  }

  /** A table by zones names the soak's temperatures only in the label of its time. */
  private static void claimSoakRange(Entry entry, String key, Claims claims) {
    String label = String.join(" ", entry.names().values());
    Mention.findIn(label, 0, label.length()).stream()
        .filter(mention -> mention.quantity().shape() == Quantity.Shape.RANGE)
        .flatMap(mention -> mention.as(key, Bound.TYP).stream())
        .forEach(range -> claims.fromTable(key, Reading.of(range, entry.row().evidence())));
  }

  /** Cooling is printed as "-4 to 0 °C/s" too; a slope's limit is its size. */
  private static Bounds steepest(Bounds slope) {
    return Bounds.atMost(
        slope.figures().stream().mapToDouble(f -> Math.abs(f.constant())).max().orElseThrow());
  }

  /** Sheets define slopes and "near the peak" differently, so the label stays with the value. */
  private static String definition(Entry entry) {
    String printed =
        entry.names().keySet().stream()
            .map(c -> entry.row().cell(c).text())
            .distinct()
            .collect(Collectors.joining(" "));
    return Row.cut(printed.strip(), MAX_DEFINITION);
  }
}
