package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;

/**
 * A table and the text above it.
 *
 * @param above the paragraphs since the last table, nearest first
 * @param heading the last one since then, which long notes may have pushed out of {@code above}
 */
public record Grid(List<Row> rows, List<Passage> above, Optional<Passage> heading) {
  private static final int MAX_CAPTION_LENGTH = 160;
  private static final int MAX_HEADER_ROWS = 4;
  private static final Phrase BIT_TIME = Words.phrase("^t[01][hl]\\b");
  private static final Phrase PINS_ACROSS =
      Words.phrase("(?:[^|]*(?:{pin_topic}|no\\b|序号)[^|]*)\\|1\\|2\\|3\\|4[|\\d]*");

  public Grid(List<Row> rows, List<Passage> above) {
    this(rows, above, Optional.empty());
  }

  public Grid(Table table, List<Passage> above, Optional<Passage> heading) {
    this(
        upright(table.rows()).stream().flatMap(PartedCells::of).map(Row::new).toList(),
        above,
        heading);
  }

  /** Pins and bit times are also printed across, with a column for each. */
  private static List<List<Cell>> upright(List<List<Cell>> rows) {
    List<String> top = rows.get(0).stream().map(cell -> FoldedText.of(cell.text())).toList();
    boolean across =
        top.stream().filter(BIT_TIME::isIn).distinct().count() >= 3
            || PINS_ACROSS.is(String.join("|", top));
    return across
        ? IntStream.range(0, top.size())
            .mapToObj(c -> rows.stream().map(row -> row.get(c)).toList())
            .toList()
        : rows;
  }

  int width() {
    return rows.get(0).size();
  }

  /** The short paragraphs above, nearest first. Long ones are prose, which names anything. */
  List<Passage> captions() {
    return above.stream().takeWhile(p -> p.text().length() <= MAX_CAPTION_LENGTH).toList();
  }

  boolean isCaptioned(Phrase phrase) {
    return captions().stream().limit(2).anyMatch(caption -> phrase.isIn(caption.text()));
  }

  /** Vendors box their prose too, so a row that no reader took is read as a sentence. */
  public List<Sentence> unreadSentences() {
    Sentence.Context context =
        new Sentence.Context(captions().stream().findFirst().map(Passage::text).orElse(""), "");
    Stream<List<Cell>> across =
        rows.stream()
            .filter(Row::isUnread)
            .map(row -> row.filledColumns().mapToObj(row::cell).toList());
    // Under a header, a lone row of values reads downwards too: "Floor life", "24 hours".
    Stream<List<Cell>> down =
        rows.size() == 2 && rows.get(1).isUnread() && !rows.get(0).hasQuantity()
            ? rows.get(1)
                .filledColumns()
                .mapToObj(c -> List.of(rows.get(0).cell(c), rows.get(1).cell(c)))
            : Stream.empty();
    return Stream.concat(across, down)
        .filter(cells -> !cells.isEmpty())
        .flatMap(
            cells ->
                Sentence.split(new Passage(new Paragraph(cells, Paragraph.Style.BODY)), context)
                    .stream())
        .toList();
  }

  /** The rows before the first that holds a quantity. */
  public List<Row> headerRows() {
    return rows.stream().takeWhile(row -> !row.hasQuantity()).limit(MAX_HEADER_ROWS).toList();
  }

  /** The first column whose top rows have the phrase, or -1. */
  public int column(Phrase header) {
    List<Row> top =
        rows.subList(0, Math.min(rows.size(), Math.max(1, Math.min(2, headerRows().size()))));
    return IntStream.range(0, width())
        .filter(c -> top.stream().anyMatch(row -> header.isIn(row.text(c))))
        .findFirst()
        .orElse(-1);
  }
}
