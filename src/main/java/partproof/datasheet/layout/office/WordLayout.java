package partproof.datasheet.layout.office;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.datasheet.layout.Document;
import partproof.input.InputFile;
import partproof.input.office.Emphasis;
import partproof.input.office.WordFile;

/** A Word file as a {@link Document}. It has no pages, so places count tables and paragraphs. */
public final class WordLayout {
  private final Flow flow = new Flow();

  /** Consecutive lines that are set in columns with tabs. */
  private final List<GridRow> tabbed = new ArrayList<>();

  private int tables;
  private int paragraphs;

  private WordLayout() {}

  public static Document read(InputFile file) {
    WordFile word = WordFile.read(file);
    WordLayout layout = new WordLayout();
    word.running().forEach(layout::running);
    for (WordFile.Piece piece : word.body()) {
      if (piece instanceof WordFile.Grid grid) {
        layout.table(grid);
      } else if (piece instanceof WordFile.Text text) {
        layout.paragraph(text);
      }
    }
    layout.endTabbed();
    return layout.flow.document();
  }

  private void running(WordFile.Piece piece) {
    List<String> texts = new ArrayList<>();
    if (piece instanceof WordFile.Grid grid) {
      // A title block sets a label and its value in neighbouring cells.
      for (List<WordFile.Slot> row : grid.rows()) {
        texts.add(
            row.stream().distinct().map(WordFile.Slot::text).collect(Collectors.joining(" ")));
      }
    } else if (piece instanceof WordFile.Text text) {
      texts.add(text.text().replaceAll("(?<![:：\t])\t+", "\n"));
    }
    texts.forEach(text -> flow.running(new PlacedText(text, Emphasis.PLAIN, "header or footer")));
  }

  private void table(WordFile.Grid grid) {
    endTabbed();
    tables++;
    flow.grid(
        grid.rows().stream()
            .map(row -> new GridRow(row.stream().map(this::entry).toList()))
            .toList());
  }

  private PlacedText entry(WordFile.Slot slot) {
    String place = "table " + tables + ", row " + (slot.row() + 1);
    return new PlacedText(slot.text(), Emphasis.PLAIN, place + ", column " + (slot.column() + 1));
  }

  private void paragraph(WordFile.Text text) {
    paragraphs += text.text().isBlank() ? 0 : 1;
    String place = "paragraph " + paragraphs;
    boolean bulleted = text.listItem() && text.emphasis() == Emphasis.PLAIN;
    for (String line : text.text().split("\n", -1)) {
      String[] cells = line.split("\t", -1);
      GridRow row =
          new GridRow(
              IntStream.range(0, cells.length)
                  .mapToObj(
                      c -> new PlacedText(cells[c], text.emphasis(), place + ", column " + (c + 1)))
                  .toList());
      if (row.filled().size() > 1 && text.emphasis() != Emphasis.HEADING) {
        tabbed.add(row);
      } else {
        endTabbed();
        flow.prose(
            new PlacedText(
                bulleted && !line.isBlank() ? "• " + line : line, text.emphasis(), place));
      }
      bulleted = false;
    }
  }

  /** Two tabs may be an empty cell or only a wider gap, so the rows must agree on which. */
  private void endTabbed() {
    if (tabbed.isEmpty()) {
      return;
    }
    if (tabbed.stream().map(row -> row.filled().size()).distinct().count() == 1) {
      flow.grid(tabbed.stream().map(row -> new GridRow(row.filled())).toList());
    } else if (tabbed.stream().map(GridRow::size).distinct().count() == 1) {
      flow.grid(tabbed);
    } else {
      for (GridRow row : tabbed) {
        String line = row.filled().stream().map(PlacedText::text).collect(Collectors.joining(" "));
        flow.prose(row.filled().get(0).with(line));
        flow.prose(PlacedText.NONE);
      }
    }
    tabbed.clear();
  }
}
