package partproof.datasheet.extract;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import partproof.datasheet.layout.Cell;
import partproof.part.Pin;
import partproof.part.Reading;

/** The table of pin numbers, names and functions. */
final class PinTable implements TableReader {
  private static final Phrase NUMBERS = Words.phrase("(?:pin ?)?\\d{1,3}(?: ?[,、/] ?\\d{1,3})*");
  private static final Phrase NAME_HEADER = Words.phrase("{column.pin_name}");
  private static final Phrase BACKUP = Words.phrase("{backup}");
  private static final Phrase TOPIC = Words.phrase("{pin_topic}");
  private static final Map<Pin.Role, Phrase> NAMES = new EnumMap<>(Pin.Role.class);

  static {
    for (Pin.Role role : EnumSet.complementOf(EnumSet.of(Pin.Role.OTHER))) {
      NAMES.put(role, Words.phrase("{pin." + role.name().toLowerCase(Locale.ROOT) + "}"));
    }
  }

  @Override
  public boolean accepts(Grid grid) {
    int name = nameColumn(grid);
    return name >= 0
        && !numberColumns(grid).isEmpty()
        && (grid.column(TOPIC) >= 0 || grid.column(NAME_HEADER) >= 0 || grid.isCaptioned(TOPIC))
        && grid.rows().stream().anyMatch(row -> role(row, name) == Pin.Role.GND);
  }

  @Override
  public void read(Grid grid, Claims claims) {
    int name = nameColumn(grid);
    List<Integer> packages = numberColumns(grid);
    List<Row> header = grid.headerRows();
    for (int column : packages) {
      String variant =
          packages.size() == 1 || header.isEmpty()
              ? ""
              : header.get(header.size() - 1).cell(column).text();
      for (Row row : grid.rows()) {
        if (NUMBERS.is(row.text(column)) && !row.isBlank(name)) {
          Reading reading = Reading.of(role(row, name).name(), row.evidence()).under(variant);
          for (String number : row.text(column).replaceFirst("pin ?", "").split("\\D+", -1)) {
            claims.fromTable("pin." + Integer.parseInt(number), reading, variant);
          }
          row.markUnderstood();
        }
      }
    }
  }

  /** The column with the most familiar pin names. */
  private static int nameColumn(Grid grid) {
    int best = -1;
    long most = 1;
    for (int c = 0; c < grid.width(); c++) {
      int column = c;
      long known = grid.rows().stream().filter(row -> role(row, column) != Pin.Role.OTHER).count();
      if (known > most) {
        best = c;
        most = known;
      }
    }
    return best;
  }

  /** Columns of small whole numbers that start near 1 and do not repeat; one for each package. */
  private static List<Integer> numberColumns(Grid grid) {
    List<Integer> columns = new ArrayList<>();
    for (int c = 0; c < grid.width(); c++) {
      int column = c;
      List<Cell> numbers =
          grid.rows().stream()
              .filter(row -> NUMBERS.is(row.text(column)) && !row.continuesLeft(column))
              .map(row -> row.cell(column))
              .distinct()
              .toList();
      boolean unique = numbers.stream().map(Cell::text).distinct().count() == numbers.size();
      if (unique && numbers.size() >= 2 && numbers.size() * 3 >= grid.rows().size()) {
        columns.add(c);
      }
    }
    return columns;
  }

  private static Pin.Role role(Row row, int nameColumn) {
    String name = row.text(nameColumn).replace(" ", "");
    Pin.Role role =
        NAMES.entrySet().stream()
            .filter(entry -> entry.getValue().is(name))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(Pin.Role.OTHER);
    if ((role == Pin.Role.DIN || role == Pin.Role.DOUT) && BACKUP.isIn(row.text())) {
      return role == Pin.Role.DIN ? Pin.Role.BIN : Pin.Role.BOUT;
    }
    return role;
  }
}
