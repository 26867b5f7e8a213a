package partproof.datasheet.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.PinRoles;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Key;
import partproof.part.Pin;
import partproof.part.Reading;

/** The table of pin numbers, names and functions. */
public final class PinTable implements TableReader {
  private static final Phrase NUMBERS =
      Words.phrase("(?:pin ?|#)?\\d{1,3}(?: ?[,、/~-] ?\\d{1,3})*[.#脚]?");
  private static final Pattern NUMBER_OR_RUN = Pattern.compile("(\\d+)(?: ?[~-] ?(\\d+))?");
  private static final Phrase NAME_HEADER = Words.phrase("{column.pin_name}");
  private static final Phrase TOPIC = Words.phrase("{pin_topic}");

  @Override
  public boolean accepts(Grid grid) {
    int name = nameColumn(grid);
    if (name < 0
        || grid.rows().stream().noneMatch(row -> PinRoles.named(row.text(name)) == Pin.Role.GND)) {
      return false;
    }
    List<Integer> numbers = numberColumns(grid);
    boolean headed =
        !grid.headerRows().isEmpty() && (grid.column(TOPIC) >= 0 || grid.column(NAME_HEADER) >= 0);
    return !numbers.isEmpty()
        && (headed
            || (numbers.equals(List.of(0))
                && (grid.isCaptioned(TOPIC) || (grid.width() > 2 && isWholeList(grid)))));
  }

  /** Under a drawing, a table may have no heading: its rows count from 1, and one is the supply. */
  private static boolean isWholeList(Grid grid) {
    return numbers(grid, 0).equals(IntStream.rangeClosed(1, grid.rows().size()).boxed().toList())
        && grid.rows().stream().anyMatch(row -> PinRoles.named(row.text(1)) == Pin.Role.VDD);
  }

  @Override
  public void read(Grid grid, Claims claims) {
    List<Integer> columns = numberColumns(grid);
    List<Row> header = grid.headerRows();
    // Several columns of numbers are several packages, or one list printed in two halves.
    boolean packages =
        columns.size() > 1
            && columns.stream()
                .allMatch(
                    c ->
                        numbers(grid, c).contains(1)
                            || columns.contains(c + 1)
                            || columns.contains(c - 1));
    // Beside D2 and D3, D0 and D1 are bits of a bus, not a misprinted DO and DI.
    boolean bus = hasCell(grid, "d3");
    // Beside GOUT, BOUT is the blue output, not backup data.
    boolean colours = hasCell(grid, "g ?o(?:ut)?");
    for (int column : columns) {
      int name =
          columns.size() == 1 || packages
              ? nameColumn(grid)
              : column + (columns.get(0) == 0 ? 1 : -1);
      String variant =
          packages && !header.isEmpty() ? header.get(header.size() - 1).cell(column).text() : "";
      for (Row row : grid.rows()) {
        if (NUMBERS.is(row.text(column)) && !row.isBlank(name)) {
          Pin.Role role =
              columns.size() == 1 || packages
                  ? PinRoles.of(row, name)
                  : PinRoles.named(row.text(name));
          boolean lookalike =
              (bus && row.text(name).matches("d\\d"))
                  || (colours && row.text(name).matches("b ?o(?:ut)?"));
          Reading reading =
              Reading.of((lookalike ? Pin.Role.OTHER : role).name(), row.evidence()).under(variant);
          numbers(row.text(column))
              .forEach(number -> claims.fromTable(Key.pin(number), reading, variant));
          row.markUnderstood();
        }
      }
    }
  }

  private static boolean hasCell(Grid grid, String pattern) {
    return grid.rows().stream()
        .anyMatch(row -> row.filledColumns().anyMatch(c -> row.text(c).matches(pattern)));
  }

  /** The column with the most familiar pin names, or -1 if none has two. */
  private static int nameColumn(Grid grid) {
    int best = -1;
    long most = 1;
    for (int c = 0; c < grid.width(); c++) {
      int column = c;
      long known =
          grid.rows().stream()
              .filter(row -> PinRoles.named(row.text(column)) != Pin.Role.OTHER)
              .count();
      if (known > most) {
        best = c;
        most = known;
      }
    }
    return best;
  }

  /** Columns of whole numbers that do not repeat. */
  private static List<Integer> numberColumns(Grid grid) {
    return IntStream.range(0, grid.width())
        .filter(
            column -> {
              List<Integer> numbers = numbers(grid, column);
              return numbers.size() >= 2
                  && numbers.size() * 3 >= grid.rows().size()
                  && !numbers.contains(0)
                  && Set.copyOf(numbers).size() == numbers.size();
            })
        .boxed()
        .toList();
  }

  private static List<Integer> numbers(Grid grid, int column) {
    return grid.rows().stream()
        .filter(row -> NUMBERS.is(row.text(column)) && !row.continuesLeft(column))
        .map(row -> row.cell(column))
        .distinct()
        .flatMap(cell -> numbers(FoldedText.of(cell.text())).stream())
        .toList();
  }

  private static List<Integer> numbers(String cell) {
    return NUMBER_OR_RUN
        .matcher(cell)
        .results()
        .flatMapToInt(
            at ->
                IntStream.rangeClosed(
                    Integer.parseInt(at.group(1)),
                    Integer.parseInt(at.group(at.group(2) == null ? 1 : 2))))
        .boxed()
        .toList();
  }
}
