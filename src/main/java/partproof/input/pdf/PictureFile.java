package partproof.input.pdf;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/** A photo or a screenshot as a PDF in memory, so that it is read and shown as a scan is. */
final class PictureFile {
  /** A phone's largest photos have 108 million. */
  private static final int MAX_PIXELS = 120_000_000;

  private static final int MAX_PAGES = 16;

  /** More than are ever drawn, shared among the pages. */
  private static final double KEPT_PIXELS = 60_000_000;

  private static final double KEPT_PAGE_PIXELS = 12_000_000;

  /** A screenshot's print keeps its size. A larger picture is taken to be as wide as A4. */
  private static final float MAX_POINTS_A_PIXEL = 0.75f;

  private static final int EXIF_BYTES = 4096;

  /** Exif's orientation, in either byte order: tag 0x112, of one short number. */
  private static final Pattern ORIENTATION =
      Pattern.compile(
          "(?s)Exif.*?(?:\\x01\\x12\\x00\\x03\\x00{3}\\x01\\x00|\\x12\\x01\\x03\\x00\\x01\\x00{3})(.)");

  private static final Map<String, Integer> DEGREES = Map.of("\3", 180, "\6", 90, "\10", 270);

  private PictureFile() {}

  static PDDocument open(InputFile file) throws IOException {
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(file.bytes()))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new BadInputException(
            Text.of("input.pdf:picture_file.picture_format_cannot_read", file.name()));
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        return pages(file, reader);
      } finally {
        reader.dispose();
      }
    }
  }

  private static PDDocument pages(InputFile file, ImageReader reader) throws IOException {
    String format = reader.getFormatName().toLowerCase(Locale.ROOT);
    // Any other format's later images are frames or previews.
    int count = format.startsWith("tif") ? reader.getNumImages(true) : 1;
    if (count > MAX_PAGES) {
      throw BadInputException.overLimit(
          file.name(), MAX_PAGES, Text.of("input.pdf:picture_file.pages_picture_file"));
    }
    PDDocument pdf = new PDDocument();
    for (int i = 0; i < count; i++) {
      long pixels = (long) reader.getWidth(i) * reader.getHeight(i);
      int limit = format.matches("jpeg ?2000") ? PdfStreams.MAX_JPEG2000_PIXELS : MAX_PIXELS;
      if (pixels > limit) {
        throw BadInputException.overLimit(
            file.name(), limit, Text.of("input.pdf:pdf_streams.pixels_picture"));
      }
      ImageReadParam part = reader.getDefaultReadParam();
      int every =
          (int) Math.ceil(Math.sqrt(pixels / Math.min(KEPT_PAGE_PIXELS, KEPT_PIXELS / count)));
      part.setSourceSubsampling(every, every, 0, 0);
      add(
          pdf,
          format.equals("jpeg")
              ? JPEGFactory.createFromByteArray(pdf, file.bytes())
              : unpacked(pdf, reader.read(i, part)),
          rotation(file));
    }
    return pdf;
  }

  /** PDFBox's own factory would spend seconds on packing it. */
  private static PDImageXObject unpacked(PDDocument pdf, BufferedImage picture) throws IOException {
    BufferedImage opaque =
        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = opaque.createGraphics();
    graphics.drawImage(picture, 0, 0, Color.WHITE, null);
    graphics.dispose();
    byte[] rgb =
        (byte[])
            opaque.getRaster().getDataElements(0, 0, opaque.getWidth(), opaque.getHeight(), null);
    return new PDImageXObject(
        pdf,
        new ByteArrayInputStream(rgb),
        null,
        opaque.getWidth(),
        opaque.getHeight(),
        Byte.SIZE,
        PDDeviceRGB.INSTANCE);
  }

  private static void add(PDDocument pdf, PDImageXObject image, int rotation) throws IOException {
    float scale =
        Math.min(
            MAX_POINTS_A_PIXEL,
            PDRectangle.A4.getWidth() / Math.min(image.getWidth(), image.getHeight()));
    PDRectangle size = new PDRectangle(image.getWidth() * scale, image.getHeight() * scale);
    PDPage page = new PDPage(size);
    page.setRotation(rotation);
    pdf.addPage(page);
    try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
      content.drawImage(image, 0, 0, size.getWidth(), size.getHeight());
    }
  }

  /** A phone stores a photo as its sensor lay, and says how to turn it. */
  private static int rotation(InputFile file) {
    Matcher exif =
        ORIENTATION.matcher(
            new String(
                file.bytes(),
                0,
                Math.min(EXIF_BYTES, file.bytes().length),
                StandardCharsets.ISO_8859_1));
    return exif.find() ? DEGREES.getOrDefault(exif.group(1), 0) : 0;
  }
}
