package partproof.render.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.Closeable;
import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** The fonts of one PDF. They ship with the product, so a machine's own fonts never matter. */
final class Fonts implements Closeable {
  private final TrueTypeFont regular = load("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf");
  private final TrueTypeFont bold = load("/fonts/ttf/NotoSansSC/NotoSansSC-Bold.ttf");

  /** For the European letters that the Chinese font lacks. */
  private final TrueTypeFont spare =
      load("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");

  private final PDType0Font embeddedRegular;
  private final PDType0Font embeddedBold;
  private final PDType0Font embeddedSpare;
  private final Map<Integer, Letter> letters = new HashMap<>();
  private boolean spelledOut;

  /** {@code font} is null if none has it. The advance is a share of the font's size. */
  private record Letter(@Nullable PDType0Font font, float advance) {}

  /** The shapes of a text that starts at the origin, with y downwards as in SVG. */
  record Outline(Path2D shape, double width) {}

  Fonts(PDDocument pdf) throws IOException {
    embeddedRegular = PDType0Font.load(pdf, regular, true);
    embeddedBold = PDType0Font.load(pdf, bold, true);
    embeddedSpare = PDType0Font.load(pdf, spare, true);
  }

  void addTo(PdfRendererBuilder builder) {
    builder.useFont(new PDFontSupplier(embeddedRegular), "Text", 400, FontStyle.NORMAL, true);
    builder.useFont(new PDFontSupplier(embeddedBold), "Text", 700, FontStyle.NORMAL, true);
    builder.useFont(new PDFontSupplier(embeddedSpare), "Spare", 400, FontStyle.NORMAL, true);
  }

  /** As a share of the font's size. */
  float advance(int character) throws IOException {
    return letter(character).advance();
  }

  /** Writes one line of {@link #printable} text, each stretch in the font that has it. */
  void show(PDPageContentStream out, String text, float size, float x, float y) throws IOException {
    if (text.isEmpty()) {
      return;
    }
    out.beginText();
    out.newLineAtOffset(x, y);
    int end = 0;
    while (end < text.length()) {
      int start = end;
      PDType0Font font = letter(text.codePointAt(start)).font();
      while (end < text.length() && Objects.equals(font, letter(text.codePointAt(end)).font())) {
        end = text.offsetByCodePoints(end, 1);
      }
      out.setFont(font, size);
      out.showText(text.substring(start, end));
    }
    out.endText();
  }

  private Letter letter(int c) throws IOException {
    Letter letter = letters.get(c);
    if (letter == null) {
      boolean usual = glyph(regular, c) > 0;
      TrueTypeFont font = usual ? regular : spare;
      letter =
          new Letter(
              usual ? embeddedRegular : glyph(spare, c) > 0 ? embeddedSpare : null,
              (float) font.getAdvanceWidth(glyph(font, c)) / font.getUnitsPerEm());
      letters.put(c, letter);
    }
    return letter;
  }

  /** A character that no font has is spelled as {@code [U+0E01]}, so none is lost unseen. */
  String printable(String text) throws IOException {
    StringBuilder out = new StringBuilder();
    // The Chinese font's curly quotation marks are as wide as a character.
    boolean western = text.codePoints().noneMatch(Character::isIdeographic);
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        out.append(c == '\n' || c == '\u00a0' ? (char) c : ' ');
      } else if ((c == '“' || c == '”') && western) {
        out.append('"');
      } else if (c == '✕') {
        out.append('×');
      } else if (!Character.isISOControl(c) && letter(c).font() != null) {
        out.appendCodePoint(c);
      } else {
        out.append(String.format(Locale.ROOT, "[U+%04X]", c));
        spelledOut = true;
      }
    }
    return out.toString();
  }

  /** Whether {@link #printable} has had to spell a character. */
  boolean spelledOut() {
    return spelledOut;
  }

  Outline outline(String text, double size, boolean strong) throws IOException {
    Path2D shape = new Path2D.Double();
    double x = 0;
    TrueTypeFont first = strong ? bold : regular;
    for (int c : printable(text).codePoints().toArray()) {
      TrueTypeFont font = glyph(first, c) > 0 ? first : spare;
      double scale = size / font.getUnitsPerEm();
      GlyphData data = font.getGlyph().getGlyph(glyph(font, c));
      if (data != null) {
        AffineTransform place = new AffineTransform(scale, 0, 0, -scale, x, 0);
        shape.append(data.getPath().getPathIterator(place), false);
      }
      x += scale * font.getAdvanceWidth(glyph(font, c));
    }
    return new Outline(shape, x);
  }

  @Override
  public void close() throws IOException {
    regular.close();
    bold.close();
    spare.close();
  }

  private static int glyph(TrueTypeFont font, int character) throws IOException {
    return font.getUnicodeCmapLookup().getGlyphId(character);
  }

  private static TrueTypeFont load(String name) throws IOException {
    TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(name)));
    // A ligature would hide its letters from a search of the PDF.
    font.setEnableGsub(false);
    return font;
  }
}
