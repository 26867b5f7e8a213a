package partproof.datasheet.layout.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.PageArt;
import partproof.input.InputFile;
import partproof.input.pdf.PageRenderer;
import partproof.input.pdf.PdfFile;
import partproof.part.Box;
import partproof.part.Place;

/** An open PDF, for a closer look at a few of its pages. */
public final class PdfPages implements AutoCloseable {
  private static final double COLUMN_GAP_EM = 2;

  private final PDDocument pdf;
  private final PageRenderer renderer;
  private final FontMaps fonts = new FontMaps();
  private final StepCount steps;

  public PdfPages(InputFile file) {
    pdf = PdfFile.openToDraw(file);
    renderer = new PageRenderer(file, pdf);
    steps = new StepCount(file.name());
  }

  public int count() {
    return pdf.getNumberOfPages();
  }

  public PageArt art(int number) throws IOException {
    PDPage page = pdf.getPage(number - 1);
    PageInk ink = PageScanner.scan(page, number, fonts, steps);
    return new PageArt(
        number,
        PageRenderer.shown(page),
        PlacedWords.of(ink),
        Span.lines(ink.glyphs()).stream()
            .flatMap(line -> line.split(COLUMN_GAP_EM).stream())
            .map(line -> new Cell(line.text(), Place.page(number, line.box())))
            .toList(),
        ink.art().images(),
        ink.art().strokes(),
        ink.rulings().stream().map(Ruling::box).toList());
  }

  public BufferedImage draw(int number, Box part, double scale, boolean withText)
      throws IOException {
    return renderer.draw(number, part, scale, withText);
  }

  @Override
  public void close() throws IOException {
    pdf.close();
  }
}
