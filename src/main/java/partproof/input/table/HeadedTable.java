package partproof.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import partproof.input.BadInputException;
import partproof.text.Text;

/** A header, and the rows below it. */
public record HeadedTable(Header header, List<TableRow> rows) {
  private static final int MAX_TITLE_ROWS = 200;

  /** Every table of the visible sheets, with its columns settled. There is at least one. */
  public static List<HeadedTable> read(
      String file, List<TableSheet> sheets, TableFormat format, ColumnMap map) {
    List<HeadedTable> tables = find(file, sheets, format, map);
    tables.forEach(table -> table.header.settle(file, table.rows));
    return tables;
  }

  /** As {@link #read}, for a caller that chooses among them and then settles its choice. */
  public static List<HeadedTable> find(
      String file, List<TableSheet> sheets, TableFormat format, ColumnMap map) {
    List<HeadedTable> tables = new ArrayList<>();
    List<Header> titles = new ArrayList<>();
    for (TableSheet sheet : sheets.stream().filter(sheet -> !sheet.hidden()).toList()) {
      HeadedTable open = null;
      for (int i = 0; i < sheet.rows().size() && (open != null || i < MAX_TITLE_ROWS); i++) {
        TableRow row = sheet.rows().get(i);
        if (open != null && !open.mayEndAt(row)) {
          open.rows.add(row);
        } else if (open == null || !open.isHeadedAgainBy(row)) {
          Header header = Header.of(format, row, map);
          if (header.missing().isEmpty()) {
            open = new HeadedTable(header, new ArrayList<>());
            tables.add(open);
          } else if (open == null) {
            titles.add(header);
          } else {
            open.rows.add(row);
          }
        }
      }
    }
    if (tables.isEmpty()) {
      throw noHeader(file, titles);
    }
    map.requireUsed(tables.stream().map(HeadedTable::header).toList());
    return tables;
  }

  /** The header of a further table shares headings with this one. */
  private boolean mayEndAt(TableRow row) {
    List<String> headings = header.row().texts();
    return row.texts().stream()
        .filter(text -> text.chars().anyMatch(Character::isLetter))
        .anyMatch(text -> headings.stream().anyMatch(text::equalsIgnoreCase));
  }

  /** As on each printed page, or in files that were joined. */
  private boolean isHeadedAgainBy(TableRow row) {
    return row.texts().equals(header.row().texts());
  }

  /** Names what the likeliest row lacks. */
  private static BadInputException noHeader(String file, List<Header> rows) {
    return rows.stream()
        .max(
            Comparator.comparingInt(Header::fieldsRead)
                .thenComparingInt(header -> header.row().cells().size()))
        .<BadInputException>map(
            header ->
                new UnclearColumnsException(
                    Text.of("input.table:headed_table.no_column_if_one", file, header.missing()),
                    header.columns()))
        .orElseGet(() -> new BadInputException(Text.of("input.table:headed_table.no_rows", file)));
  }
}
