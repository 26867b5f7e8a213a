package partproof.datasheet.table;

import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.input.BadInputException;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.text.Text;

/** The vendor's qualification tests. Their temperatures are no limits for the user. */
public final class ReliabilityTable implements TableReader {
  private static final Phrase TEST = Words.phrase("{reliability_test}");
  private static final Phrase STANDARD =
      Words.phrase("jesd|mil-std|jeita|jis|aec|\\b0/\\d\\d|cycles?\\b|\\d{3} ?(?:h|小时)");
  private static final Phrase DISCHARGE = Words.phrase("hbm|human.body|人体");
  private static final int MAX_CONDITIONS = 160;

  @Override
  public boolean accepts(Grid grid) {
    return grid.rows().stream()
            .filter(row -> TEST.isIn(row.text()) && STANDARD.isIn(row.text()))
            .count()
        >= 2;
  }

  @Override
  public void read(Grid grid, Claims claims) {
    int names = nameColumn(grid);
    for (Row row : grid.rows()) {
      if (row.cell(names).isEmpty() || !row.text().matches(".*\\d.*")) {
        continue;
      }
      String conditions =
          row.filledColumns()
              .filter(c -> c > names)
              .mapToObj(c -> row.cell(c).text())
              .collect(Collectors.joining("; "));
      Reading test = Reading.of(Row.cut(row.cell(names).text(), MAX_CONDITIONS), row.evidence());
      claims.fromTable(nextKey(claims), test.under(Row.cut(conditions, MAX_CONDITIONS)));
      // The discharge that it withstood is a rating too, which is read from the row as prose.
      if (!DISCHARGE.isIn(row.text())) {
        row.markUnderstood();
      }
    }
  }

  private static int nameColumn(Grid grid) {
    return IntStream.range(0, grid.width())
        .boxed()
        .max(
            Comparator.comparingLong(
                c ->
                    grid.rows().stream()
                        .map(row -> row.text(c))
                        .filter(TEST::isIn)
                        .distinct()
                        .count()))
        .orElse(0);
  }

  private static Key nextKey(Claims claims) {
    return IntStream.range(1, 10_000)
        .mapToObj(number -> new Key("reliability." + number))
        .filter(key -> !claims.has(key))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("datasheet.table:reliability_table.sheet_lists_more_than")));
  }
}
