package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Figures;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.datasheet.prose.SolderingProse;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.text.Text;

/** The soldering profile: a row for each feature, a column for each kind of solder. */
public final class ReflowTable implements TableReader {
  private static final Phrase LEAD_FREE = Words.phrase("{lead_free}");
  private static final Phrase LEADED = Words.phrase("{leaded}");
  private static final Phrase PROFILE_ROW =
      Words.phrase("{profile_row}|回流时间|reflow time|max slope");
  private static final Phrase NOT_LEAD_FREE = Words.phrase("(?:non[ -]?|非){lead_free}");
  private static final Phrase MIN_LABELLED = Words.phrase("temperaturemin|最低");
  private static final Phrase NOT_REFLOW = Words.phrase("{hand_solder}|{wave_solder}");
  private static final Phrase WAVE = Words.phrase("{wave_solder}");
  private static final Phrase REFLOW = Words.phrase("{reflow}");
  private static final int MAX_DEFINITION = 70;

  @Override
  public boolean accepts(Grid grid) {
    List<String> words =
        grid.rows().stream()
            .flatMap(row -> PROFILE_ROW.first(row.text()).stream())
            .map(MatchResult::group)
            .toList();
    return words.size() >= 3 && words.stream().distinct().count() >= 2;
  }

  @Override
  public void read(Grid grid, Claims claims) {
    if (grid.isCaptioned(WAVE)
        && !grid.isCaptioned(REFLOW)
        && grid.rows().stream().noneMatch(row -> REFLOW.isIn(row.text()))) {
      grid.rows().forEach(Row::markForeign);
      return;
    }
    if (grid.rows().stream().noneMatch(Row::hasQuantity)) {
      readStatements(grid, claims);
      return;
    }
    List<Row> header = grid.headerRows();
    List<Row> body = grid.rows().subList(header.size(), grid.rows().size());
    if (body.isEmpty()) {
      return;
    }
    ParameterColumns columns = ParameterColumns.of(header, body);
    List<List<ColumnRole>> profiles =
        columns.groups().stream()
            .filter(group -> !NOT_REFLOW.isIn(heading(header, columns, group)))
            .toList();
    CompletedRow entry = null;
    for (Row row : body) {
      entry = CompletedRow.of(row, columns, entry);
      for (List<ColumnRole> profile : profiles) {
        Optional<String> prefix =
            prefix(grid, heading(header, columns, profile), profiles.size() == 1);
        if (prefix.isPresent()) {
          read(entry, new Figures(row, profile, entry.unit()), prefix.get(), claims);
        }
      }
    }
  }

  /** In converted text, a heading over a list stands above its labels alone. */
  private static String heading(
      List<Row> header, ParameterColumns columns, List<ColumnRole> group) {
    int first = group.get(0).index();
    boolean shared =
        columns.with(ColumnRole.Role.LABEL).contains(first - 1)
            && header.stream().allMatch(row -> row.text(first).isEmpty());
    return header.stream()
        .map(row -> row.text(shared ? first - 1 : first))
        .collect(Collectors.joining(" "));
  }

  /** Each cell has its own label: "Peak temperature = 250 °C max". */
  private static void readStatements(Grid grid, Claims claims) {
    for (int c = 0; c < grid.width(); c++) {
      Optional<String> prefix = prefix(grid, grid.rows().get(0).text(c), grid.width() == 1);
      for (Row row : prefix.isPresent() ? grid.rows() : List.<Row>of()) {
        for (Sentence sentence :
            Sentence.split(Passage.of(row.cell(c)), new Sentence.Context("", ""))) {
          ProfileStatement.read(sentence, prefix.orElseThrow(), claims);
        }
        row.markUnderstood();
      }
    }
  }

  /** Which profile a column is. One of several that names no solder is neither. */
  private static Optional<String> prefix(Grid grid, String heading, boolean alone) {
    if (LEAD_FREE.isIn(heading)) {
      return Optional.of(NOT_LEAD_FREE.isIn(heading) ? "reflow_snpb." : "reflow.");
    }
    if (LEADED.isIn(heading)
        || (alone && grid.isCaptioned(LEADED) && !grid.isCaptioned(LEAD_FREE))) {
      return Optional.of("reflow_snpb.");
    }
    return alone ? Optional.of("reflow.") : Optional.empty();
  }

  private static void read(CompletedRow entry, Figures figures, String prefix, Claims claims) {
    Optional<ProfileFeature.Found> found =
        ProfileFeature.find(
            label(entry, figures.group().get(0).index()),
            prefix,
            (key, lone) -> figures.as(key, entry.bound().orElse(lone)));
    if (found.isEmpty()) {
      return;
    }
    String key = found.get().key();
    Evidence evidence = entry.row().evidence();
    Reading reading = Reading.of(found.get().bounds(), evidence);
    claims.fromTable(
        new Key(key), key.endsWith("soak_temp") ? reading : reading.under(definition(entry)));
    if (key.endsWith("soak_temp")
        && reading.bounds().min() == null
        && MIN_LABELLED.isIn(entry.label())) {
      claims.repaired(
          key, Text.of("datasheet.table:reflow_table.row_highest_preheat_temperature"), evidence);
    }
    if (key.endsWith("soak_time")) {
      claimSoakRange(entry, new Key(prefix + "soak_temp"), claims);
    }
    if (key.endsWith("time_above_liquidus")) {
      claimLiquidus(entry, new Key(prefix + "liquidus"), claims);
    }
    if (prefix.equals("reflow.") && key.endsWith("time_at_peak")) {
      // "10 s max. (at most two times)"
      Sentence.split(
              Passage.of(entry.row().cell(figures.group().get(0).index())),
              new Sentence.Context("", ""))
          .forEach(remark -> SolderingProse.claimPasses(remark, Key.REFLOW_PASSES, claims));
    }
    entry.row().markUnderstood();
  }

  /** Under the head "Reflow condition", the labels pass for test conditions. */
  private static String label(CompletedRow entry, int column) {
    String label = entry.labelBefore(column);
    Row row = entry.row();
    return !label.isEmpty()
        ? label
        : row.filledColumns()
            .filter(c -> c < column && !row.isQuantity(c))
            .mapToObj(c -> row.text(c).replace(" ", ""))
            .collect(Collectors.joining("|"));
  }

  /** A table by zones names the soak's temperatures only in the label of its time. */
  private static void claimSoakRange(CompletedRow entry, Key key, Claims claims) {
    String label = String.join(" ", entry.names().values()).replace("c and ", "c to ");
    Mention.findIn(label, 0, label.length()).stream()
        .filter(mention -> mention.quantity().shape() == Quantity.Shape.RANGE)
        .flatMap(mention -> mention.as(key, Bound.TYP).stream())
        .forEach(range -> claims.fromTable(key, Reading.of(range, entry.row().evidence())));
  }

  /** "Time above 217 °C" may be all that names the liquidus. */
  private static void claimLiquidus(CompletedRow entry, Key key, Claims claims) {
    String label = String.join(" ", entry.names().values());
    Mention.findIn(label, 0, label.length()).stream()
        .flatMap(mention -> mention.as(key, Bound.TYP).stream())
        .filter(degrees -> degrees.typ() != null && !claims.has(key))
        .forEach(degrees -> claims.fromProse(key, Reading.of(degrees, entry.row().evidence())));
  }

  /** Sheets define slopes and "near the peak" differently, so the label stays with the value. */
  private static String definition(CompletedRow entry) {
    String printed =
        entry.names().keySet().stream()
            .map(c -> entry.row().cell(c).text())
            .distinct()
            .collect(Collectors.joining(" "));
    return Row.cut(printed.strip(), MAX_DEFINITION);
  }
}
