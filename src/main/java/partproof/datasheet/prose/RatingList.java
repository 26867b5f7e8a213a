package partproof.datasheet.prose;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.datasheet.table.Row;

/** Ratings printed as lines, with a colon, dots or dashes between the name and the figure. */
public final class RatingList {
  private static final Pattern LINE =
      Pattern.compile("([^:：]{3,70}?) ?(?:[:：]|(?:[.…·_] ?){3,200}+|-{4,200}+ |…) ?([^:：]{1,40})");

  private RatingList() {}

  /** The paragraph's lines of that form, as a table of two columns. */
  public static Optional<Table> in(Paragraph paragraph) {
    List<List<Cell>> rows = paragraph.lines().stream().flatMap(line -> row(line).stream()).toList();
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(rows));
  }

  /** In a table of two columns, such a line may have run into one cell across both. */
  public static List<Cell> parted(List<Cell> cells) {
    return cells.size() == 2
            && Row.isMerged(cells.get(0), cells.get(1))
            && cells.get(0).text().matches(".*[-.]{4}.*")
        ? row(cells.get(0)).orElse(cells)
        : cells;
  }

  private static Optional<List<Cell>> row(Cell line) {
    Matcher parts = LINE.matcher(line.text());
    return parts.matches() && Notation.parse(FoldedText.of(parts.group(2))).isPresent()
        ? Optional.of(
            List.of(new Cell(parts.group(1), line.place()), new Cell(parts.group(2), line.place())))
        : Optional.empty();
  }
}
