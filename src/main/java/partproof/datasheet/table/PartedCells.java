package partproof.datasheet.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.prose.RatingList;
import partproof.part.TestSupply;

/** Parts what a sheet has printed in one cell, but means for several. */
final class PartedCells {
  private static final int MAX_LENGTH = 32;
  private static final String FIGURE = "[-–−+±]?\\d+(?:\\.\\d+)?|V[A-Z]{2,4}(?: ?[-–−+] ?[\\d.]+)?";
  private static final Pattern PIECE =
      Pattern.compile(FIGURE + "|(?i:min|typ|max)\\.?|最小值|典型值|最大值");
  private static final Pattern PIECES =
      Pattern.compile("(?:" + PIECE + ")(?: (?:" + PIECE + ")){1,2}");
  private static final Pattern TWO_LEVELS = Pattern.compile("V[IO][HL] ?/ ?V[IO][HL]");
  private static final int MAX_STACK = 120;
  private static final Pattern LEVEL = Pattern.compile("^V ?[IO][HL]");
  private static final Pattern STACKED =
      Pattern.compile(
          "(?:V(?:CC|DD) ?[×x*+–−-] ?[\\d.]+" // VCC + 0.5
              + "|[\\d.]+ ?[×x*]? ?V(?:CC|DD)(?! ?[×x*+–−-])" // 0.7 VCC
              + "|[-–−]?[\\d.]+(?: ?V\\b)?(?: (?:to|~) [\\d.]+(?: ?V\\b)?)?" // 3.0 to 5.5
              + "|[-–−—])(?:\\(\\d\\))?");

  private PartedCells() {}

  /** The row with its cells parted; two rows where it gives two levels, as "VIL/VIH" does. */
  static Stream<List<Cell>> of(List<Cell> row) {
    if (row.stream().anyMatch(cell -> TWO_LEVELS.matcher(cell.text()).matches())) {
      return IntStream.range(0, 2).mapToObj(i -> row.stream().map(cell -> half(cell, i)).toList());
    }
    List<Cell> cells = acrossColumns(RatingList.parted(row));
    return cells.stream().limit(2).anyMatch(cell -> LEVEL.matcher(cell.text()).find())
        ? bySupply(cells)
        : Stream.of(cells);
  }

  /** One ruled row may hold a line for each supply: "2.0 4.5 6.0" beside "1.5 3.15 4.2". */
  private static Stream<List<Cell>> bySupply(List<Cell> row) {
    List<List<String>> stacks = row.stream().map(cell -> lines(cell.text())).toList();
    int height = stacks.stream().mapToInt(List::size).max().orElse(0);
    if (height < 2
        || stacks.stream().filter(stack -> stack.size() == height).distinct().count() < 2) {
      return Stream.of(row);
    }
    return IntStream.range(0, height)
        .mapToObj(
            line ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        c ->
                            stacks.get(c).size() == height
                                ? new Cell(stacks.get(c).get(line), row.get(c).place())
                                : row.get(c))
                    .toList());
  }

  private static List<String> lines(String cell) {
    return cell.length() <= MAX_STACK && STACKED.matcher(cell).replaceAll("").isBlank()
        ? STACKED.matcher(cell).results().map(MatchResult::group).toList()
        : TestSupply.quoted(cell);
  }

  private static Cell half(Cell cell, int which) {
    String[] halves = cell.text().split(" ?/ ?", -1);
    return halves.length == 2 && !cell.text().equals("I/O")
        ? new Cell(halves[which].equals("N") ? "" : halves[which], cell.place())
        : cell;
  }

  /** No line is drawn between MIN and MAX, so "–65 150" stands across both. */
  private static List<Cell> acrossColumns(List<Cell> row) {
    List<Cell> parted = new ArrayList<>();
    while (parted.size() < row.size()) {
      int start = parted.size();
      Cell cell = row.get(start);
      int end = start + 1;
      while (end < row.size() && Row.isMerged(row.get(end), cell)) {
        end++;
      }
      List<Cell> pieces = end - start > 1 ? pieces(cell) : List.of();
      parted.addAll(
          pieces.size() == end - start && !Row.isMerged(pieces.get(0), pieces.get(1))
              ? pieces
              : row.subList(start, end));
    }
    return parted;
  }

  private static List<Cell> pieces(Cell cell) {
    return cell.text().length() <= MAX_LENGTH && PIECES.matcher(cell.text()).matches()
        ? PIECE
            .matcher(cell.text())
            .results()
            .map(at -> new Cell(at.group(), cell.place()))
            .toList()
        : List.of();
  }
}
