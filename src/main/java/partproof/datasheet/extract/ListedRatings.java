package partproof.datasheet.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.RatingList;
import partproof.datasheet.table.Grid;

/** Makes tables of the ratings and operating conditions that a sheet prints as lists. */
final class ListedRatings {
  private static final int MAX_HEADING = 110;
  private static final int MAX_GROUP = 60;
  private static final Phrase BRACKETS = Words.phrase("\\([^()]*(?:\\)|$)");
  private static final Phrase HEADING_START =
      Words.phrase("^[^a-z\\p{IsHan}]*(?:absolute|maximum|recommended|operating|[绝极最推建])");
  private static final Phrase GROUP =
      Words.phrase("^[^.]*(?:temperature|voltage|esd|温度|电压)[^.,]*$");

  private final List<Grid> grids;
  private List<List<Cell>> rows = new ArrayList<>();

  /** That of the last list. Dots lead on under it even after a note or a table has come between. */
  private @Nullable Passage heading;

  private boolean interrupted;

  ListedRatings(List<Grid> grids) {
    this.grids = grids;
  }

  void add(Paragraph paragraph, Passage passage, boolean isHeading) {
    boolean dotted = paragraph.lines().stream().anyMatch(RatingList::hasLeader);
    boolean listed = false;
    boolean headed = false;
    for (Cell line : paragraph.lines()) {
      boolean led = dotted && RatingList.hasLeader(line);
      List<List<Cell>> entries =
          heading != null && (led || !interrupted) ? RatingList.entries(line) : List.of();
      if (!entries.isEmpty()) {
        rows.addAll(entries);
        listed = true;
      } else if (!led && (listed || dotted)) {
        headed |= addBetweenEntries(line);
      }
    }
    if (listed || headed) {
      return;
    }
    if (isHeading) {
      start(passage);
      if (interrupted && paragraph.lines().size() == 1) {
        addGroup(passage, paragraph.lines().get(0));
      }
    } else if (heading != null
        && passage.text().endsWith(")")
        && Section.kindNamed(BRACKETS.removeFrom(passage.text())).isPresent()) {
      // The next section's heading may end in its test conditions.
      start(passage);
    }
  }

  /** A line among entries heads the next list, or the entries that it groups. */
  private boolean addBetweenEntries(Cell line) {
    if (line.text().length() > MAX_HEADING) {
      return false;
    }
    Passage passage = Passage.of(line);
    if (HEADING_START.isIn(passage.text()) && listKind(passage).isPresent()) {
      start(passage);
      return true;
    }
    addGroup(passage, line);
    return false;
  }

  private void addGroup(Passage passage, Cell line) {
    if (heading != null && line.text().length() <= MAX_GROUP && GROUP.isIn(passage.text())) {
      rows.add(List.of(line, new Cell("", line.place())));
    }
  }

  private void start(Passage passage) {
    if (listKind(passage).isPresent()) {
      close();
      heading = passage;
      interrupted = false;
    } else if (Section.kindNamed(passage.text()).isPresent()) {
      close();
      heading = null;
    } else {
      interrupted = true;
    }
  }

  private static Optional<Section.Kind> listKind(Passage passage) {
    return Section.kindNamed(passage.text())
        .filter(kind -> kind == Section.Kind.RATINGS || kind == Section.Kind.ADVICE);
  }

  /** Ends the list so far, at a table or the sheet's end. */
  void close() {
    if (heading != null && rows.stream().anyMatch(row -> !row.get(1).isEmpty())) {
      grids.add(new Grid(new Table(rows), List.of(heading), Optional.empty()));
    }
    rows = new ArrayList<>();
    interrupted = true;
  }
}
