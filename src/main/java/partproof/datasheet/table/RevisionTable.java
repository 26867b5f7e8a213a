package partproof.datasheet.table;

import java.util.List;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Dates;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;

/** The change history. Its newest row gives the sheet's revision and date. */
public final class RevisionTable implements TableReader {
  private static final Phrase REVISION_HEADER = Words.phrase("{revision}|version");
  private static final Phrase DATE_HEADER = Words.phrase("{date}");
  private static final Phrase REVISION = Words.phrase("{revision_code}");

  @Override
  public boolean accepts(Grid grid) {
    return grid.column(REVISION_HEADER) >= 0
        && grid.column(DATE_HEADER) >= 0
        && grid.rows().stream()
            .anyMatch(row -> row.text(grid.column(DATE_HEADER)).matches(".*20\\d\\d.*"));
  }

  @Override
  public void read(Grid grid, Claims claims) {
    int revisions = grid.column(REVISION_HEADER);
    int dates = grid.column(DATE_HEADER);
    grid.rows().forEach(Row::markUnderstood);
    Row newest = null;
    String newestDate = "";
    for (Row row : grid.rows()) {
      String date = Dates.firstIn(row.text(dates)).orElse("");
      if (!date.isEmpty() && date.compareTo(newestDate) >= 0) {
        newest = row;
        newestDate = date;
      }
    }
    if (newest == null
        && grid.rows().size() == 2
        && REVISION.is(grid.rows().get(1).text(revisions))) {
      Row only = grid.rows().get(1);
      claims.fromTable(
          Key.REVISION, Reading.of(only.cell(revisions).text(), only.evidence(List.of(revisions))));
    }
    if (newest != null) {
      Evidence evidence = newest.evidence(List.of(revisions, dates));
      claims.fromTable(Key.DATE, Reading.of(newestDate, evidence));
      if (REVISION.is(newest.text(revisions))) {
        claims.fromTable(Key.REVISION, Reading.of(newest.cell(revisions).text(), evidence));
      }
    }
  }
}
