package partproof.render.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import partproof.render.Cell;
import partproof.text.Text;

/**
 * Sets long tables as plain rows of text after a report's last page. The HTML renderer holds every
 * box in memory and takes minutes over thousands of rows. Lengths are in points.
 */
final class Appendix {
  private static final float MARGIN = 45;
  private static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
  private static final float TOP = PDRectangle.A4.getHeight() - MARGIN;
  private static final float SIZE = 6.5f;
  private static final float LEADING = 8.5f;
  private static final float HEADING_SIZE = 11;
  private static final float GAP = 4;
  private static final int LINES_ON_PAGE = 84;

  /** One line of print, with a text for each column. */
  private record Line(List<String> texts, boolean startsRow) {}

  private final PDDocument pdf;
  private final Fonts fonts;
  private final String footer;
  private int pages;

  Appendix(PDDocument pdf, Fonts fonts, String footer) {
    this.pdf = pdf;
    this.fonts = fonts;
    this.footer = footer;
  }

  void add(List<PrintedTable> tables) throws IOException {
    List<List<Line>> set = new ArrayList<>();
    for (PrintedTable table : tables) {
      List<Line> lines = new ArrayList<>();
      for (List<Cell> row : table.rows()) {
        lines.addAll(lines(table, row));
      }
      set.add(lines);
    }
    int total = set.stream().mapToInt(lines -> (lines.size() - 1) / LINES_ON_PAGE + 1).sum();
    for (int i = 0; i < tables.size(); i++) {
      List<Line> lines = set.get(i);
      for (int from = 0; from < lines.size(); from += LINES_ON_PAGE) {
        int to = Math.min(lines.size(), from + LINES_ON_PAGE);
        page(tables.get(i), lines.subList(from, to), total);
      }
    }
  }

  private List<Line> lines(PrintedTable table, List<Cell> row) throws IOException {
    List<List<String>> cells = new ArrayList<>();
    for (PrintedTable.Column column : table.columns()) {
      cells.add(wrapped(PrintedTable.cell(row, column.index()).text(), width(column) - GAP));
    }
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < cells.stream().mapToInt(List::size).max().orElse(0); i++) {
      int at = i;
      lines.add(
          new Line(cells.stream().map(c -> at < c.size() ? c.get(at) : "").toList(), at == 0));
    }
    return lines;
  }

  /** Broken at spaces, or inside a word that is wider than its column. */
  private List<String> wrapped(String cell, float width) throws IOException {
    String text = fonts.printable(cell);
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      int space = -1;
      float used = 0;
      while (end < text.length() && text.charAt(end) != '\n') {
        int c = text.codePointAt(end);
        space = c == ' ' ? end : space;
        used += fonts.advance(c) * SIZE;
        if (used > width && end > start) {
          end = space > start ? space : end;
          break;
        }
        end += Character.charCount(c);
      }
      lines.add(text.substring(start, end));
      start = end < text.length() && Character.isWhitespace(text.charAt(end)) ? end + 1 : end;
    }
    return lines;
  }

  private void page(PrintedTable table, List<Line> lines, int total) throws IOException {
    PDPage page = new PDPage(PDRectangle.A4);
    pdf.addPage(page);
    pages++;
    try (PDPageContentStream out = new PDPageContentStream(pdf, page)) {
      String heading =
          fonts.printable(
              table.cut()
                  ? Text.of(
                      "render.pdf:appendix.appendix_first_rows", table.name(), table.rows().size())
                  : Text.of("render.pdf:appendix.appendix", table.name()));
      fonts.show(out, heading, HEADING_SIZE, MARGIN, TOP);
      String foot = Text.of("render.pdf:appendix.appendix_page", footer, pages, total);
      fonts.show(out, fonts.printable(foot), SIZE, MARGIN, MARGIN - 2 * LEADING);
      out.setLineWidth(0.3f);
      out.setStrokingColor(0.8f);
      List<Line> all =
          new ArrayList<>(lines(table, table.headers().stream().map(Cell::text).toList()));
      all.addAll(lines);
      float y = TOP - LEADING;
      for (Line line : all) {
        y -= LEADING;
        print(out, table, line, y);
      }
    }
  }

  private void print(PDPageContentStream out, PrintedTable table, Line line, float y)
      throws IOException {
    if (line.startsRow()) {
      out.moveTo(MARGIN, y + SIZE);
      out.lineTo(MARGIN + WIDTH, y + SIZE);
      out.stroke();
    }
    float x = MARGIN;
    for (int i = 0; i < line.texts().size(); i++) {
      fonts.show(out, line.texts().get(i), SIZE, x, y);
      x += width(table.columns().get(i));
    }
  }

  private static float width(PrintedTable.Column column) {
    return WIDTH * column.percent() / 100;
  }
}
