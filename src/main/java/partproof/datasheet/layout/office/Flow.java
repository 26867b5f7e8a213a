package partproof.datasheet.layout.office;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Lines;
import partproof.datasheet.layout.Paragraph;
import partproof.input.office.Emphasis;

/** Gathers blocks in reading order. One grid may hold several tables and the prose between them. */
final class Flow {
  /** A shorter line ended because its writer ended it, not because the page did. */
  private static final int SHORT_LINE = 50;

  /** Large print further down is a heading. */
  private static final int TITLE_BLOCKS = 8;

  private static final Pattern BULLET = Pattern.compile("[•●■◆◇※·*]|[(（]?\\d{1,2}[.)）、]");

  private final Map<String, Block> running = new LinkedHashMap<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Cell> lines = new ArrayList<>();
  private final List<GridRow> table = new ArrayList<>();

  void running(PlacedText entry) {
    for (String line : entry.lines()) {
      running.putIfAbsent(
          line, new Paragraph(List.of(entry.with(line).cell()), Paragraph.Style.RUNNING));
    }
  }

  void prose(PlacedText entry) {
    endTable();
    if (entry.isEmpty()) {
      endParagraph();
    }
    for (String line : entry.lines()) {
      Cell cell = entry.with(line).cell();
      Paragraph.Style style = style(line, entry.emphasis());
      if (style != Paragraph.Style.BODY || !wrapsInto(line)) {
        endParagraph();
      }
      if (style == Paragraph.Style.BODY) {
        lines.add(cell);
      } else {
        blocks.add(new Paragraph(List.of(cell), style));
      }
    }
  }

  void grid(List<GridRow> rows) {
    for (int i = 0; i < rows.size(); i++) {
      GridRow row = rows.get(i);
      GridRow next = i + 1 < rows.size() ? rows.get(i + 1) : new GridRow(List.of());
      List<PlacedText> filled = row.filled();
      if (filled.isEmpty()) {
        endParagraph();
        if (!continuesTable(next)) {
          endTable();
        }
      } else if (filled.size() == 1 && !liesInTable(row, next)) {
        // A cell merged down over several rows is read once.
        if (i == 0 || !rows.get(i - 1).filled().contains(filled.get(0))) {
          prose(filled.get(0));
        }
      } else if (table.isEmpty() && isListItem(filled)) {
        prose(filled.get(1).with(filled.get(0).text() + " " + filled.get(1).text()));
      } else {
        endParagraph();
        table.add(row);
      }
    }
    endTable();
    endParagraph();
  }

  Document document() {
    endParagraph();
    return new Document(Stream.concat(running.values().stream(), blocks.stream()).toList());
  }

  /** A row of values goes on with the table above. A new table would start with column names. */
  private boolean continuesTable(GridRow row) {
    return !table.isEmpty()
        && row.filled().size() > 1
        && row.hasFigure()
        && table.stream().limit(3).anyMatch(above -> above.starts(row.firstColumn()))
        && table.stream().limit(3).anyMatch(above -> above.filled().size() >= row.filled().size());
  }

  /** A lone cell is a stray value or the name of a group of rows; otherwise a heading or a note. */
  private boolean liesInTable(GridRow row, GridRow next) {
    if (table.isEmpty()) {
      return false;
    }
    PlacedText lone = row.filled().get(0);
    GridRow above = table.get(table.size() - 1);
    if (above.filled().contains(lone)) {
      return true;
    }
    return Lines.width(lone.text()) < SHORT_LINE
        && !Lines.startsItem(lone.text())
        && (continuesTable(next)
            || (row.firstColumn() > table.get(0).firstColumn() && lone.isFigure()));
  }

  private static boolean isListItem(List<PlacedText> filled) {
    return filled.size() == 2 && BULLET.matcher(filled.get(0).text()).matches();
  }

  private Paragraph.Style style(String line, Emphasis emphasis) {
    boolean isShort = Lines.width(line) < SHORT_LINE;
    if ((blocks.isEmpty() && lines.isEmpty() && isShort)
        || (emphasis == Emphasis.LARGE && blocks.size() < TITLE_BLOCKS)) {
      return Paragraph.Style.TITLE;
    }
    return emphasis == Emphasis.HEADING || (emphasis != Emphasis.PLAIN && isShort)
        ? Paragraph.Style.HEADING
        : Paragraph.Style.BODY;
  }

  /** People break a long sentence over rows by hand, and so do converters from PDF. */
  private boolean wrapsInto(String line) {
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1).text();
    return Lines.width(last) >= SHORT_LINE && !Lines.endsSentence(last) && !Lines.startsItem(line);
  }

  private void endTable() {
    if (!table.isEmpty()) {
      blocks.add(Tables.of(table));
      table.clear();
    }
  }

  private void endParagraph() {
    if (!lines.isEmpty()) {
      blocks.add(new Paragraph(lines, Paragraph.Style.BODY));
      lines.clear();
    }
  }
}
