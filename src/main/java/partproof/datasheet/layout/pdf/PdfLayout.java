package partproof.datasheet.layout.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Table;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.PdfFile;
import partproof.part.Box;

/** A PDF as a {@link Document}, with a page and a box for every line and cell. */
public final class PdfLayout {
  private static final double SAME_EDGE = 4;

  /** About 2,000 full pages; the glyphs of all pages are held at once. */
  private static final int MAX_GLYPHS = 4_000_000;

  private PdfLayout() {}

  public static Document read(InputFile file) {
    List<PageInk> pages = scan(file);
    RunningText running = new RunningText(pages);
    double bodySize = bodySize(pages);
    List<Block> blocks = new ArrayList<>(running.blocks());
    for (PageInk page : pages) {
      List<Block> own = blocks(running.removeFrom(page), bodySize);
      if (!blocks.isEmpty()
          && !own.isEmpty()
          && blocks.get(blocks.size() - 1) instanceof Table upper
          && own.get(0) instanceof Table lower
          && continues(upper, lower)) {
        blocks.set(
            blocks.size() - 1,
            new Table(Stream.concat(upper.rows().stream(), lower.rows().stream()).toList()));
        own = own.subList(1, own.size());
      }
      blocks.addAll(own);
    }
    boolean noText = pages.stream().allMatch(page -> page.glyphs().isEmpty());
    return new Document(
        blocks,
        pages.stream().filter(page -> noText || page.isScan()).map(PageInk::number).toList(),
        pages.stream().filter(PageInk::isScrambled).map(PageInk::number).toList());
  }

  private static List<PageInk> scan(InputFile file) {
    List<PageInk> pages = new ArrayList<>();
    FontMaps fonts = new FontMaps();
    int glyphs = 0;
    try (PDDocument pdf = PdfFile.open(file)) {
      for (PDPage page : pdf.getPages()) {
        PageInk ink = PageScanner.scan(page, pages.size() + 1, fonts);
        pages.add(ink);
        glyphs += ink.glyphs().size();
        if (glyphs > MAX_GLYPHS) {
          throw new BadInputException(
              file.name() + " has more than the limit of " + MAX_GLYPHS + " characters");
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // PDFBox meets malformed objects with unchecked exceptions as well.
      throw PdfFile.damaged(file, e);
    }
    return pages;
  }

  private static List<Block> blocks(PageInk page, double bodySize) {
    RuledTables ruled = new RuledTables(page);
    SpacedTables spaced = new SpacedTables(Span.lines(ruled.free()), page.number());
    return Stream.of(
            ruled.tables(), spaced.tables(), Paragraphs.of(spaced.free(), page.number(), bodySize))
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(placed -> placed.box().top()))
        .map(Placed::block)
        .toList();
  }

  /** A table goes on over the page if its columns stand where they stood. */
  private static boolean continues(Table upper, Table lower) {
    return upper.width() == lower.width()
        && IntStream.range(0, upper.width())
            .allMatch(c -> Math.abs(leftEdge(upper, c) - leftEdge(lower, c)) < SAME_EDGE);
  }

  private static double leftEdge(Table table, int column) {
    return table.rows().stream()
        .map(row -> row.get(column).place().box())
        .filter(Objects::nonNull)
        .mapToDouble(Box::left)
        .max()
        .orElse(0);
  }

  private static double bodySize(List<PageInk> pages) {
    double[] sizes =
        pages.stream()
            .flatMap(page -> page.glyphs().stream())
            .mapToDouble(Glyph::size)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 10 : sizes[sizes.length / 2];
  }
}
