package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.layout.Cell;
import partproof.part.Box;
import partproof.part.Evidence;
import partproof.part.Place;

/** A table row with its cells folded and parsed, and whether a reader has understood it. */
public final class Row {
  private static final int MAX_CELL_QUOTE = 60;
  private static final int MAX_QUOTE = 200;
  private static final Pattern FIGURE = Pattern.compile("[-+<>≤≥± ]*(?:\\d(?!\\. ?[a-z])|vdd|vcc)");
  private static final Pattern FOOTNOTED_SYMBOL =
      Pattern.compile("[a-z]+ ?(?:\\((?:note ?)?\\d\\)|\\^\\d|\\[\\d])");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}|\\p{IsHan}{2}");

  private final List<Cell> cells;
  private final List<String> texts;
  private final List<Optional<Quantity>> quantities;
  private boolean understood;
  private boolean foreign;

  Row(List<Cell> cells) {
    this.cells = cells;
    texts = cells.stream().map(cell -> FoldedText.of(cell.text())).toList();
    quantities = texts.stream().map(Notation::parse).toList();
  }

  public int size() {
    return cells.size();
  }

  public Cell cell(int column) {
    return cells.get(column);
  }

  /** The folded text; empty beyond the row's ends. */
  public String text(int column) {
    return column < 0 || column >= size() ? "" : texts.get(column);
  }

  /** All the folded text, a merged cell once. */
  public String text() {
    return filledColumns().mapToObj(this::text).collect(Collectors.joining(" "));
  }

  public Optional<Quantity> quantity(int column) {
    return quantities.get(column);
  }

  public boolean isBlank(int column) {
    return Notation.isBlank(text(column));
  }

  /** A bare {@code VDD} does not count: it is more often a symbol than a limit. */
  public boolean isQuantity(int column) {
    return quantities.get(column).isPresent()
        && text(column).matches(".*\\d.*")
        && !FOOTNOTED_SYMBOL.matcher(text(column)).matches();
  }

  boolean hasQuantity() {
    return IntStream.range(0, size()).anyMatch(this::isQuantity);
  }

  /** Whether this slot is covered by the merged cell on its left. */
  public boolean continuesLeft(int column) {
    return column > 0 && isMerged(cell(column), cell(column - 1));
  }

  /** Cells of a text file share their line's place, so there equal cells are not one. */
  public static boolean isMerged(Cell one, Cell other) {
    return one.equals(other) && one.place().line() == null;
  }

  /** The columns where a cell with text begins. */
  public IntStream filledColumns() {
    return IntStream.range(0, size()).filter(c -> !cell(c).isEmpty() && !continuesLeft(c));
  }

  public void markUnderstood() {
    understood = true;
  }

  /** The row looks like a parameter but is not the part's, as a bin or a failure criterion. */
  void markForeign() {
    foreign = true;
  }

  boolean isUnread() {
    return !understood && !foreign;
  }

  /** A row that no reader understood, yet that names something and gives a figure. */
  public boolean isWorthKeeping() {
    return !understood
        && filledColumns().skip(1).anyMatch(c -> FIGURE.matcher(text(c)).lookingAt())
        && filledColumns().anyMatch(c -> !isQuantity(c) && WORD.matcher(text(c)).find());
  }

  public Evidence evidence() {
    return evidence(filledColumns().boxed().toList());
  }

  /** Quotes these cells. The box leaves out cells merged down over other rows. */
  public Evidence evidence(List<Integer> columns) {
    List<Cell> quoted = columns.stream().map(this::cell).filter(c -> !c.isEmpty()).toList();
    double rowHeight = quoted.stream().mapToDouble(Row::height).min().orElse(0);
    Place place =
        quoted.stream()
            .filter(cell -> height(cell) <= rowHeight * 1.5)
            .map(Cell::place)
            .reduce(Place::through)
            .orElse(cell(0).place());
    String text =
        quoted.stream().map(c -> cut(c.text(), MAX_CELL_QUOTE)).collect(Collectors.joining(" | "));
    return new Evidence(place, cut(text, MAX_QUOTE));
  }

  static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 1) + "…";
  }

  private static double height(Cell cell) {
    Box box = cell.place().box();
    return box == null ? 0 : box.height();
  }
}
