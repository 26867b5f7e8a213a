package partproof.datasheet.view;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import partproof.datasheet.SheetReader;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.input.InputFile;
import partproof.input.pdf.ChineseFont;
import partproof.input.pdf.PageRenderer;
import partproof.input.pdf.PdfFile;
import partproof.part.Box;
import partproof.part.Place;

/**
 * What to show of an original: the pages of a PDF, or else its lines, paragraphs and tables.
 *
 * @param shortened whether rows that no value cites were left out of a very long file
 */
public record SheetView(List<Leaf> pages, List<Block> blocks, boolean shortened) {
  public static final SheetView NONE = new SheetView(List.of(), List.of(), false);

  private static final int MAX_ROWS = 5000;

  /** One page, its size in points, and what cannot be drawn on it. */
  public record Leaf(int number, Box size, List<String> faults) {}

  /** However long the file is, the {@code cited} places are shown. */
  public static SheetView of(InputFile file, Set<Place> cited) {
    if (PdfFile.hasPages(file)) {
      return new SheetView(pages(file), List.of(), false);
    }
    List<Block> blocks = new ArrayList<>();
    int room = MAX_ROWS;
    for (Block block : textOrLayout(file)) {
      List<List<Cell>> kept = new ArrayList<>();
      for (List<Cell> row : rows(block)) {
        if (room-- > 0 || row.stream().anyMatch(cell -> cited.contains(cell.place()))) {
          kept.add(row);
        }
      }
      if (!kept.isEmpty()) {
        blocks.add(
            block instanceof Paragraph paragraph
                ? new Paragraph(kept.stream().map(row -> row.get(0)).toList(), paragraph.style())
                : new Table(kept));
      }
    }
    return new SheetView(List.of(), blocks, room < 0);
  }

  /** A paragraph's rows are its lines. */
  static List<List<Cell>> rows(Block block) {
    return block instanceof Table table
        ? table.rows()
        : ((Paragraph) block).lines().stream().map(List::of).toList();
  }

  private static List<Block> textOrLayout(InputFile file) {
    List<Block> laidOut = SheetReader.layout(file).blocks();
    if (laidOut.stream()
        .flatMap(block -> rows(block).stream())
        .anyMatch(row -> row.get(0).place().line() == null)) {
      return laidOut;
    }
    List<Cell> lines = new ArrayList<>();
    file.text().lines().forEach(line -> lines.add(new Cell(line, Place.line(lines.size() + 1))));
    return List.of(new Paragraph(lines, Paragraph.Style.BODY));
  }

  private static List<Leaf> pages(InputFile file) {
    List<Leaf> pages = new ArrayList<>();
    try (PDDocument pdf = PdfFile.open(file)) {
      for (PDPage page : pdf.getPages()) {
        pages.add(
            new Leaf(
                pages.size() + 1,
                PageRenderer.shown(page),
                PageFaults.of(page, ChineseFont.INSTALLED.isPresent())));
      }
    } catch (IOException e) {
      throw PdfFile.damaged(file, e);
    }
    return pages;
  }
}
