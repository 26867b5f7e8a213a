package partproof.input.office;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds a Word table from left to right and from the top down. */
final class WordGrid {
  /** Word allows 63 cells in a row, but rows that are out of line make a finer grid. */
  private static final int MAX_COLUMNS = 256;

  private final List<List<WordFile.Slot>> rows = new ArrayList<>();

  void startRow() {
    rows.add(new ArrayList<>());
  }

  void add(List<WordFile.Piece> content, int columns) {
    String text =
        content.stream()
            .map(piece -> piece instanceof WordFile.Text paragraph ? paragraph.text() : "")
            .collect(Collectors.joining("\n"));
    cover(new WordFile.Slot(text.strip(), rows.size() - 1, row().size()), columns);
  }

  void continueAbove(int columns) {
    List<WordFile.Slot> above = rows.size() > 1 ? rows.get(rows.size() - 2) : List.of();
    if (row().size() < above.size()) {
      cover(above.get(row().size()), columns);
    } else {
      add(List.of(), columns);
    }
  }

  void continueLeft(int columns) {
    if (row().isEmpty()) {
      add(List.of(), columns);
    } else {
      cover(row().get(row().size() - 1), columns);
    }
  }

  WordFile.Grid build() {
    return new WordFile.Grid(rows.stream().map(List::copyOf).toList());
  }

  private void cover(WordFile.Slot slot, int columns) {
    for (int i = 0; i < columns && row().size() < MAX_COLUMNS; i++) {
      row().add(slot);
    }
  }

  private List<WordFile.Slot> row() {
    return rows.get(rows.size() - 1);
  }
}
