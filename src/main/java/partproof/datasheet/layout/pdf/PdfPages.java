package partproof.datasheet.layout.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Transcript;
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
    pdf = PdfFile.open(file);
    renderer = new PageRenderer(file, pdf);
    steps = new StepCount(file.name());
  }

  public int count() {
    return pdf.getNumberOfPages();
  }

  /** The page with what has been recognised on it. */
  public PageArt art(int number, Transcripts transcripts) throws IOException {
    PDPage page = pdf.getPage(number - 1);
    PageInk ink = transcripts.addTo(PageScanner.scan(page, number, fonts, steps));
    UnaryOperator<Box> onPage = box -> transcripts.onPage(number, box);
    List<Transcript> read = transcripts.on(number);
    return new PageArt(
        number,
        PageRenderer.shown(page),
        PlacedWords.of(ink).stream().map(word -> transcripts.onPage(number, word)).toList(),
        Span.lines(ink.glyphs()).stream()
            .flatMap(line -> line.split(COLUMN_GAP_EM).stream())
            .map(
                line ->
                    new Cell(
                        line.text(),
                        Place.page(number, onPage.apply(line.box()), line.isRecognised())))
            .toList(),
        ink.art().images().stream()
            .filter(
                image ->
                    read.stream()
                        .noneMatch(
                            done ->
                                done.area().overlaps(image)
                                    && done.area().within(image).area() > image.area() * 0.8))
            .toList(),
        Stream.concat(
                ink.art().strokes().stream(),
                read.stream().flatMap(done -> done.drawings().stream().map(onPage)))
            .toList(),
        Stream.of(true, false)
            .flatMap(level -> Lattice.whole(ink.rulings(), level).stream())
            .map(line -> onPage.apply(line.box()))
            .toList());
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
