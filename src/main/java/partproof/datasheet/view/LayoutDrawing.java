package partproof.datasheet.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import partproof.datasheet.SheetReader;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Paragraph;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.pdf.ChineseFont;
import partproof.input.pdf.PageRenderer;
import partproof.input.pdf.PdfFile;
import partproof.part.Box;
import partproof.part.Datasheet;
import partproof.part.Parameter;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.text.Text;

/** Draws what was detected in a PDF over its pages, to show why a value was missed or misread. */
public final class LayoutDrawing {
  private static final Color TABLE = new Color(0x1c5fb0);
  private static final Color PARAGRAPH = new Color(0x17a04a);
  private static final Color RUNNING = Color.GRAY;
  private static final Color VALUE = new Color(0xd01c1c);
  private static final Color VALUE_FILL = new Color(0x30ffb000, true);
  private static final int LABEL_POINTS = 5;

  private final Graphics2D pen;
  private final int page;
  private final List<Rectangle2D> labelled = new ArrayList<>();

  private LayoutDrawing(Graphics2D pen, int page) {
    this.pen = pen;
    this.page = page;
  }

  /** Writes a PNG for each page, and returns how many; none for a file that has no pages. */
  public static int write(InputFile file, Datasheet sheet, Path folder) {
    if (!PdfFile.hasPages(file)) {
      return 0;
    }
    Document document = SheetReader.layout(file);
    // The checksum keeps apart files of one name from several folders.
    String stem = file.name().replaceFirst("(?i)\\.pdf$", "") + "-" + file.sha256().substring(0, 6);
    try (PDDocument pdf = PdfFile.openToDraw(file)) {
      Files.createDirectories(folder);
      PageRenderer renderer = new PageRenderer(file, pdf);
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        BufferedImage image = renderer.draw(page);
        Graphics2D pen = image.createGraphics();
        pen.scale(renderer.scale(page), renderer.scale(page));
        LayoutDrawing drawing = new LayoutDrawing(pen, page);
        document.blocks().forEach(drawing::block);
        drawing.values(sheet);
        pen.dispose();
        Files.write(folder.resolve("%s-p%02d.png".formatted(stem, page)), PagePictures.png(image));
      }
      return pdf.getNumberOfPages();
    } catch (IOException e) {
      throw new BadInputException(
          Text.of("datasheet.view:layout_drawing.drawings_cannot_written_folder", folder), e);
    }
  }

  private void block(Block block) {
    List<Box> cells =
        SheetView.rows(block).stream()
            .flatMap(List::stream)
            .flatMap(cell -> onPage(cell.place()))
            .toList();
    if (block instanceof Paragraph paragraph) {
      Color colour = paragraph.style() == Paragraph.Style.RUNNING ? RUNNING : PARAGRAPH;
      cells.stream().reduce(Box::union).ifPresent(box -> outline(box, colour, 0.6f));
    } else {
      cells.forEach(box -> outline(box, TABLE, 0.4f));
      cells.stream().reduce(Box::union).ifPresent(box -> outline(box, TABLE, 1.6f));
    }
  }

  private void values(Datasheet sheet) {
    Map<Box, Set<String>> labels = new LinkedHashMap<>();
    for (Parameter parameter : sheet.parameters()) {
      for (Reading reading : parameter.readings()) {
        String label = parameter.key() + " " + reading.describe(parameter.unit());
        reading.evidence().stream()
            .flatMap(evidence -> onPage(evidence.place()))
            .forEach(box -> labels.computeIfAbsent(box, key -> new LinkedHashSet<>()).add(label));
      }
    }
    Font font = ChineseFont.INSTALLED.orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));
    pen.setFont(font.deriveFont((float) LABEL_POINTS));
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    labels.forEach(
        (box, texts) -> {
          pen.setColor(VALUE_FILL);
          pen.fill(rectangle(box));
          outline(box, VALUE, 0.6f);
          label(String.join("; ", texts), box);
        });
  }

  /** Values of one row start at the same corner, so a label moves right until it is clear. */
  private void label(String text, Box box) {
    double width = pen.getFont().getStringBounds(text, pen.getFontRenderContext()).getWidth();
    Rectangle2D.Double room =
        new Rectangle2D.Double(box.left() + 1, box.top(), width, LABEL_POINTS);
    while (labelled.stream().anyMatch(room::intersects)) {
      room.x += LABEL_POINTS;
    }
    labelled.add(room);
    pen.drawString(text, (float) room.x, (float) room.getMaxY());
  }

  private Stream<Box> onPage(Place place) {
    return Objects.equals(place.page(), page) ? Stream.ofNullable(place.box()) : Stream.empty();
  }

  private void outline(Box box, Color colour, float width) {
    pen.setColor(colour);
    pen.setStroke(new BasicStroke(width));
    pen.draw(rectangle(box));
  }

  private static Rectangle2D rectangle(Box box) {
    return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
  }
}
