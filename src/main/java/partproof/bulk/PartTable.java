package partproof.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.SheetReader;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Columns;
import partproof.input.table.HeadedTable;
import partproof.input.table.Header;
import partproof.input.table.TableFile;
import partproof.input.table.TableRow;
import partproof.input.table.TableSheet;
import partproof.input.text.TextSource;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.quantity.DecimalMark;
import partproof.search.SearchTables;
import partproof.text.Text;

/**
 * A table with one part in each row.
 *
 * @param ignored the columns and further sheets that were not read
 * @param ofAnotherTool whether it is an export of Part-DB or InvenTree
 */
public record PartTable(
    List<Row> rows, List<String> ignored, Columns columns, boolean ofAnotherTool) {
  private static final PartsFormat FORMAT = new PartsFormat();
  private static final int MAX_ROWS = 100_000;
  private static final int MAX_TITLE_ROWS = 20;
  private static final int MAX_READINGS = 100;

  /** What a row says. It has a part number unless it has problems. */
  public record Row(String place, Datasheet sheet, List<String> problems) {}

  /** Reads the first visible sheet that has a column of part numbers and one of a parameter. */
  public static PartTable read(InputFile file, ColumnMap map, SheetReader reader) {
    return TextSource.namingEncodings(List.of(file), () -> firstSheet(file, map, reader));
  }

  private static PartTable firstSheet(InputFile file, ColumnMap map, SheetReader reader) {
    Optional<ToolExport> json = PartDbExport.ofJson(file);
    List<TableSheet> saved = json.isPresent() ? List.of() : TableFile.read(file);
    Optional<ToolExport> export = json.or(() -> toolExport(file.name(), saved));
    List<TableSheet> sheets = export.map(ToolExport::sheets).orElse(saved);
    Cells cells = export.isPresent() ? export.get() : Cells.PLAIN;
    List<HeadedTable> found =
        HeadedTable.find(file.name(), sheets, FORMAT, map).stream()
            .filter(table -> !table.rows().isEmpty())
            .toList();
    if (found.isEmpty()) {
      throw new BadInputException(Text.of("bulk:part_table.no_rows_under_header", file.name()));
    }
    String sheet = found.get(0).header().row().sheet();
    List<HeadedTable> tables =
        found.stream().filter(table -> table.header().row().sheet().equals(sheet)).toList();
    if (tables.stream().mapToInt(table -> table.rows().size()).sum() > MAX_ROWS) {
      throw BadInputException.overLimit(file.name(), MAX_ROWS, Text.of("bulk:part_table.parts"));
    }
    tables.forEach(table -> table.header().settle(file.name(), table.rows()));
    Columns columns = Columns.of(tables.stream().map(HeadedTable::header).toList());
    return new PartTable(
        tables.stream().flatMap(table -> rows(table, cells, reader)).toList(),
        Stream.concat(
                columns.unread().stream()
                    .map(heading -> Text.of("bulk:part_table.column", heading)),
                sheets.stream()
                    .filter(other -> !other.name().equals(sheet))
                    .map(other -> Text.of("bulk:part_table.sheet", other.name())))
            .toList(),
        columns,
        export.isPresent());
  }

  /** Someone may have put a title above its header. */
  private static Optional<ToolExport> toolExport(String file, List<TableSheet> sheets) {
    return sheets.stream()
        .filter(sheet -> !sheet.hidden())
        .limit(1)
        .flatMap(
            sheet ->
                IntStream.range(0, Math.min(MAX_TITLE_ROWS, sheet.rows().size()))
                    .mapToObj(i -> sheet.rows().subList(i, sheet.rows().size())))
        .flatMap(
            rows ->
                PartDbExport.ofTable(file, rows).or(() -> InvenTreeExport.of(file, rows)).stream())
        .findFirst();
  }

  private static Stream<Row> rows(HeadedTable table, Cells cells, SheetReader reader) {
    Header header = table.header();
    List<PartColumn> columns = PartsFormat.parameters(header);
    Optional<DoubtColumn> doubts =
        header.all(PartsFormat.DOUBTS).stream().findFirst().map(c -> new DoubtColumn(c.index()));
    // Such tables are typed by several hands, so one decimal comma does not make 1.250 a thousand.
    boolean commas =
        table.rows().stream()
            .anyMatch(row -> columns.stream().anyMatch(column -> column.hasDecimalComma(row)));
    DecimalMark mark = commas ? DecimalMark.UNKNOWN : DecimalMark.USUAL;
    return table.rows().stream().map(row -> row(row, cells, header, columns, doubts, mark, reader));
  }

  private static Row row(
      TableRow row,
      Cells cells,
      Header header,
      List<PartColumn> columns,
      Optional<DoubtColumn> doubts,
      DecimalMark mark,
      SheetReader reader) {
    Map<String, List<Reading>> readings = new TreeMap<>(Keys.ORDER);
    List<String> problems = new ArrayList<>();
    for (PartColumn column : columns) {
      try {
        List<Reading> found =
            column.readings(row, cells.place(row, column.index()), mark).stream()
                .map(reading -> reading.under(cells.conditions(row, column.index())))
                .toList();
        if (!found.isEmpty()) {
          readings.merge(column.key(), found, PartTable::joined);
        }
      } catch (BadInputException e) {
        problems.add(
            Text.of(
                "bulk:part_table.in_column", header.row().text(column.index()), e.getMessage()));
      }
    }
    try {
      doubts.ifPresent(column -> column.addTo(readings, row));
    } catch (BadInputException e) {
      problems.add(Text.of("bulk:part_table.in_column", SearchTables.IN_DOUBT, e.getMessage()));
    }
    if (!readings.containsKey(Key.MPN.id())) {
      problems.add(Text.of("bulk:part_table.no_part_number"));
    } else if (readings
        .get(Key.MPN.id())
        .get(0)
        .describe("")
        .matches("(?i)((sub|grand )?total|sum|[合总小]计)[:：]?|\\P{LD}+")) {
      problems.add(Text.of("bulk:part_table.not_part_delete_row"));
    }
    try {
      header.requireFits(row);
    } catch (BadInputException e) {
      problems.add(String.valueOf(e.getMessage()));
    }
    List<Parameter> parameters = new ArrayList<>();
    readings.forEach(
        (key, all) ->
            parameters.add(Parameter.extracted(key, all.get(0), all.subList(1, all.size()))));
    return new Row(row.place(), reader.typed(parameters), problems);
  }

  /** Where a cell has several readings, any of them may go with any of the other cell's. */
  private static List<Reading> joined(List<Reading> earlier, List<Reading> later) {
    if ((long) earlier.size() * later.size() > MAX_READINGS) {
      throw new BadInputException(Text.of("bulk:part_table.other_columns_more_than", MAX_READINGS));
    }
    return earlier.stream()
        .flatMap(one -> later.stream().map(other -> joined(one, other)))
        .toList();
  }

  private static Reading joined(Reading one, Reading other) {
    Bounds bounds = one.bounds().or(other.bounds());
    if (!Objects.equals(one.value(), other.value())
        || !bounds.equals(other.bounds().or(one.bounds()))) {
      throw new BadInputException(Text.of("bulk:part_table.another_column_gives_another"));
    }
    if (!bounds.isOrdered()) {
      throw new BadInputException(Text.of("bulk:part_table.out_order_minimum_typical"));
    }
    return new Reading(
        one.value(),
        bounds,
        one.conditions().isEmpty() ? other.conditions() : one.conditions(),
        Stream.concat(one.evidence().stream(), other.evidence().stream()).toList(),
        one.implausible() || other.implausible());
  }
}
