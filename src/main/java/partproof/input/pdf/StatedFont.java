package partproof.input.pdf;

import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;
import org.jspecify.annotations.Nullable;

/**
 * What a font's dictionary alone says of its codes. For most fonts that is all that reading needs,
 * and their outlines, which PDFBox would unpack and parse, are never opened.
 */
public final class StatedFont {
  private static final double UNITS_PER_EM = 1000;

  /** The width of each code up to {@code last}, from the code that it is filed under. */
  private record Widths(int last, double each) {}

  private final NavigableMap<Integer, Widths> widths = new TreeMap<>();
  private final @Nullable CMap toUnicode;
  private final boolean wide;
  private double otherWidth = Double.NaN;

  private StatedFont(@Nullable CMap toUnicode, boolean wide) {
    this.toUnicode = toUnicode;
    this.wide = wide;
  }

  /** Empty for a font that only its own file explains. */
  public static Optional<StatedFont> of(COSDictionary font) {
    COSName kind = font.getCOSName(COSName.SUBTYPE);
    COSName encoding = font.getCOSName(COSName.ENCODING);
    COSStream map = font.getCOSStream(COSName.TO_UNICODE);
    COSArray list = font.getCOSArray(COSName.WIDTHS);
    COSArray parts = font.getCOSArray(COSName.DESCENDANT_FONTS);
    try {
      if (COSName.IDENTITY_H.equals(encoding)
          && map != null
          && parts != null
          && parts.size() > 0
          && parts.getObject(0) instanceof COSDictionary part) {
        StatedFont stated = new StatedFont(parse(map), true);
        stated.addRanges(part);
        return Optional.of(stated);
      }
      if ((COSName.TRUE_TYPE.equals(kind) || COSName.TYPE1.equals(kind))
          && list != null
          && (map != null || COSName.WIN_ANSI_ENCODING.equals(encoding))) {
        StatedFont stated = new StatedFont(map == null ? null : parse(map), false);
        stated.addEach(font.getInt(COSName.FIRST_CHAR, 0), list);
        return Optional.of(stated);
      }
    } catch (IOException | RuntimeException damagedMap) {
      // PDFBox has other ways to tell the characters.
    }
    return Optional.empty();
  }

  private static CMap parse(COSStream map) throws IOException {
    try (RandomAccessRead bytes = map.createView()) {
      return new CMapParser().parse(bytes);
    }
  }

  /** Whether each code is two bytes. */
  public boolean isWide() {
    return wide;
  }

  public @Nullable String text(int code) {
    return toUnicode != null
        ? toUnicode.toUnicode(code)
        : GlyphList.getAdobeGlyphList().toUnicode(WinAnsiEncoding.INSTANCE.getName(code));
  }

  /** In font sizes; NaN if it is not stated. */
  public double width(int code) {
    Map.Entry<Integer, Widths> range = widths.floorEntry(code);
    return (range != null && code <= range.getValue().last ? range.getValue().each : otherWidth)
        / UNITS_PER_EM;
  }

  /** The entries are "first [width width …]" or "first last width". */
  private void addRanges(COSDictionary font) {
    otherWidth = font.getFloat(COSName.DW, (float) UNITS_PER_EM);
    COSArray all = font.getCOSArray(COSName.W);
    int i = 0;
    while (all != null && i + 1 < all.size()) {
      int first = (int) number(all, i);
      if (all.getObject(i + 1) instanceof COSArray list) {
        addEach(first, list);
        i += 2;
      } else {
        widths.put(first, new Widths((int) number(all, i + 1), number(all, i + 2)));
        i += 3;
      }
    }
  }

  private void addEach(int first, COSArray list) {
    for (int i = 0; i < Math.min(list.size(), wide ? 0x10000 : 0x100); i++) {
      widths.put(first + i, new Widths(first + i, number(list, i)));
    }
  }

  private static double number(COSArray list, int index) {
    return list.getObject(index) instanceof COSNumber number ? number.floatValue() : 0;
  }
}
