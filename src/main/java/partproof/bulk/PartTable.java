package partproof.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import partproof.datasheet.lint.SheetLint;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.TableFile;
import partproof.input.TableRow;
import partproof.input.TableSheet;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.search.SearchTables;

/**
 * A table with one part in each row.
 *
 * @param ignored the columns and further sheets that were not read
 */
public record PartTable(List<Row> rows, List<String> ignored) {
  private static final int MAX_ROWS = 100_000;
  private static final int MAX_READINGS = 100;

  /** What a row says. It has a part number unless it has problems. */
  public record Row(String place, Datasheet sheet, List<String> problems) {}

  /** Reads the first visible sheet that has a column of part numbers and one of a parameter. */
  public static PartTable read(InputFile file) {
    List<TableSheet> sheets = TableFile.read(file);
    for (TableSheet sheet : sheets) {
      for (int i = 0; !sheet.hidden() && i < sheet.rows().size() - 1; i++) {
        TableRow header = sheet.rows().get(i);
        Optional<DoubtColumn> doubts = DoubtColumn.in(header);
        List<PartColumn> columns = new ArrayList<>();
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < header.cells().size(); column++) {
          String heading = header.text(column);
          if (!doubts.equals(Optional.of(new DoubtColumn(column)))) {
            PartColumn.of(column, heading)
                .ifPresentOrElse(columns::add, () -> ignored.add("column '" + heading + "'"));
          }
        }
        if (columns.size() > 1 && columns.stream().anyMatch(column -> column.key().equals("mpn"))) {
          sheets.stream()
              .filter(other -> !other.name().equals(sheet.name()))
              .forEach(other -> ignored.add("sheet '" + other.name() + "'"));
          List<TableRow> body =
              sheet.rows().stream()
                  .skip(i + 1L)
                  .filter(row -> !row.texts().equals(header.texts()))
                  .toList();
          if (body.size() > MAX_ROWS) {
            throw BadInputException.overLimit(file.name(), MAX_ROWS, "parts");
          }
          boolean decimalCommas =
              body.stream()
                  .anyMatch(
                      row -> columns.stream().anyMatch(column -> column.hasDecimalComma(row)));
          return new PartTable(
              body.stream().map(row -> row(row, header, columns, doubts, decimalCommas)).toList(),
              ignored);
        }
      }
    }
    throw new BadInputException(
        file.name() + " has no rows under a column Part number and a column of a parameter");
  }

  private static Row row(
      TableRow row,
      TableRow header,
      List<PartColumn> columns,
      Optional<DoubtColumn> doubts,
      boolean decimalCommas) {
    Map<String, List<Reading>> readings = new TreeMap<>(Keys.ORDER);
    List<String> problems = new ArrayList<>();
    for (PartColumn column : columns) {
      try {
        List<Reading> found = column.readings(row, decimalCommas);
        if (!found.isEmpty()) {
          readings.merge(column.key(), found, PartTable::joined);
        }
      } catch (BadInputException e) {
        problems.add(header.text(column.index()) + ": " + e.getMessage());
      }
    }
    try {
      doubts.ifPresent(column -> column.addTo(readings, row));
    } catch (BadInputException e) {
      problems.add(SearchTables.IN_DOUBT + ": " + e.getMessage());
    }
    if (!readings.containsKey("mpn")) {
      problems.add("it has no part number");
    } else if (readings
        .get("mpn")
        .get(0)
        .describe("")
        .matches("(?i)((sub|grand )?total|sum|[合总小]计)[:：]?|\\P{LD}+")) {
      problems.add("it is not a part; delete the row");
    }
    if (row.sheet().isEmpty() && row.cells().size() > header.cells().size()) {
      problems.add("it has more cells than the header; is a comma not quoted?");
    }
    List<Parameter> parameters = new ArrayList<>();
    readings.forEach(
        (key, all) ->
            parameters.add(Parameter.extracted(key, all.get(0), all.subList(1, all.size()))));
    return new Row(row.place(), SheetLint.checkTyped(parameters), problems);
  }

  /** Where a cell has several readings, any of them may go with any of the other cell's. */
  private static List<Reading> joined(List<Reading> earlier, List<Reading> later) {
    if ((long) earlier.size() * later.size() > MAX_READINGS) {
      throw BadInputException.overLimit("with its other columns, it", MAX_READINGS, "readings");
    }
    return earlier.stream()
        .flatMap(one -> later.stream().map(other -> joined(one, other)))
        .toList();
  }

  private static Reading joined(Reading one, Reading other) {
    Bounds bounds = one.bounds().or(other.bounds());
    if (!Objects.equals(one.value(), other.value())
        || !bounds.equals(other.bounds().or(one.bounds()))) {
      throw new BadInputException("another column gives it another value");
    }
    if (!bounds.isOrdered()) {
      throw new BadInputException("it is out of order: minimum ≤ typical ≤ maximum");
    }
    return new Reading(
        one.value(),
        bounds,
        "",
        Stream.concat(one.evidence().stream(), other.evidence().stream()).toList(),
        one.implausible() || other.implausible());
  }
}
