package partproof.input.pdf;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Box;
import partproof.text.Text;

/** Draws a PDF's pages as they are shown, at a bounded size. */
public final class PageRenderer extends PDFRenderer {
  /** An A4 page comes out at about 170 dots an inch. */
  private static final float LONGER_SIDE_PIXELS = 2000;

  private final InputFile file;
  private @Nullable Part part;

  /** The part of a page that is being drawn, as the pixels of a graphics. */
  private record Part(Graphics2D graphics, Rectangle pixels, boolean withText) {}

  static {
    // Otherwise Java looks for a display, and fails over a stale DISPLAY.
    System.setProperty("java.awt.headless", "true");
    // Otherwise each JPEG passes through a temporary file.
    ImageIO.setUseCache(false);
  }

  public PageRenderer(InputFile file, PDDocument pdf) {
    super(pdf);
    this.file = file;
    // A scan at 1200 dpi would not fit in memory whole.
    setSubsamplingAllowed(true);
  }

  /** The crop box after rotation, which is what evidence boxes are measured in. */
  public static Box shown(PDPage page) {
    PDRectangle crop = page.getCropBox();
    return page.getRotation() % 180 == 0
        ? new Box(0, 0, crop.getWidth(), crop.getHeight())
        : new Box(0, 0, crop.getHeight(), crop.getWidth());
  }

  /** Pixels to a point. */
  public float scale(int number) {
    Box size = shown(document.getPage(number - 1));
    return (float) (LONGER_SIDE_PIXELS / Math.max(1, Math.max(size.width(), size.height())));
  }

  public BufferedImage draw(int number) {
    if (number < 1 || number > document.getNumberOfPages()) {
      throw new BadInputException(Text.of("input.pdf:page_renderer.no_page", file.name(), number));
    }
    try {
      return renderImage(number - 1, scale(number));
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw PdfFile.damaged(file, e);
    }
  }

  /**
   * A part of a page, at so many pixels to a point. Without its text, no font is loaded. Each image
   * is held to its limits as it is drawn.
   */
  public BufferedImage draw(int number, Box box, double scale, boolean text) throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(box.width() * scale),
            (int) Math.ceil(box.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    part = new Part(graphics, new Rectangle(image.getWidth(), image.getHeight()), text);
    try {
      graphics.setBackground(Color.WHITE);
      graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
      graphics.translate(-box.left() * scale, -box.top() * scale);
      renderPageToGraphics(number - 1, graphics, (float) scale);
    } finally {
      part = null;
      graphics.dispose();
    }
    return image;
  }

  @Override
  protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
    return new Drawer(parameters, new PdfStreams(file), part);
  }

  /**
   * PDFBox finds a stand-in for a Chinese font only among TrueType fonts, and only for some
   * encodings. Java can draw the character itself with any installed font.
   */
  private static final class Drawer extends PageDrawer {
    private static final Set<String> TEXT_OPERATORS = Set.of("Tf", "Tj", "TJ", "'", "\"");
    private static final int FIRST_CJK = 0x2E80;
    private static final FontRenderContext OUTLINES = new FontRenderContext(null, true, true);

    private final PdfStreams streams;
    private final @Nullable Part part;

    Drawer(PageDrawerParameters parameters, PdfStreams streams, @Nullable Part part)
        throws IOException {
      super(parameters);
      this.streams = streams;
      this.part = part;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
      if (operator.getImageData() != null) {
        streams.checkPicture(
            operator.getImageParameters(), () -> new ByteArrayInputStream(operator.getImageData()));
      }
      if (part == null || part.withText || !TEXT_OPERATORS.contains(operator.getName())) {
        super.processOperator(operator, operands);
      }
    }

    /** PDFBox would enlarge a small image into squares, and decode one that is out of sight. */
    @Override
    public void drawImage(PDImage image) throws IOException {
      Shape shown =
          getGraphicsState()
              .getCurrentTransformationMatrix()
              .createAffineTransform()
              .createTransformedShape(new Rectangle(1, 1));
      if (part == null
          || !getGraphics().equals(part.graphics)
          || part.graphics.getTransform().createTransformedShape(shown).intersects(part.pixels)) {
        image.setInterpolate(true);
        if (part == null) {
          super.drawImage(image);
        } else {
          drawOrFail(image);
        }
      }
    }

    /** PDFBox would log an image's damage and leave it blank. */
    private void drawOrFail(PDImage image) {
      if (image.getCOSObject() instanceof COSStream stream) {
        Stream.of(stream, stream.getCOSStream(COSName.SMASK), stream.getCOSStream(COSName.MASK))
            .filter(Objects::nonNull)
            .forEach(layer -> streams.checkPicture(layer, layer::createRawInputStream));
      }
      try {
        super.drawImage(image);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    protected void showFontGlyph(Matrix matrix, PDFont font, int code, Vector displacement)
        throws IOException {
      String text = font instanceof PDType0Font && !font.isEmbedded() ? font.toUnicode(code) : null;
      boolean filled = getGraphicsState().getTextState().getRenderingMode().isFill();
      if (text == null || text.isEmpty() || !filled || ChineseFont.INSTALLED.isEmpty()) {
        super.showFontGlyph(matrix, font, code, displacement);
        return;
      }
      Font standIn = ChineseFont.INSTALLED.get();
      if (standIn.canDisplayUpTo(text) >= 0) {
        super.showFontGlyph(matrix, font, code, displacement);
        return;
      }
      GlyphVector glyphs = standIn.createGlyphVector(OUTLINES, text);
      double em = 1.0 / standIn.getSize();
      double natural = glyphs.getLogicalBounds().getWidth() * em;
      // Latin letters in a Chinese font are half width, and would overlap.
      boolean squeeze =
          text.charAt(0) < FIRST_CJK && displacement.getX() > 0 && natural > displacement.getX();
      AffineTransform toPage = matrix.createAffineTransform();
      toPage.scale(squeeze ? em * displacement.getX() / natural : em, -em);
      setClip();
      getGraphics().setComposite(getGraphicsState().getNonStrokingJavaComposite());
      getGraphics().setPaint(getNonStrokingPaint());
      getGraphics().fill(toPage.createTransformedShape(glyphs.getOutline()));
    }
  }
}
