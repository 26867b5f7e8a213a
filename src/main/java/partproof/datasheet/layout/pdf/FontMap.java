package partproof.datasheet.layout.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontFactory;
import org.apache.pdfbox.pdmodel.font.PDSimpleFont;
import org.apache.pdfbox.pdmodel.font.PDTrueTypeFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.font.encoding.Encoding;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.Lines;
import partproof.input.pdf.StatedFont;
import partproof.part.DataFile;

/** Says which character each code of a font is, or that the font does not tell. */
final class FontMap {
  private static final int PRIVATE_BASE = 0xF000;

  private static final int SOFT_HYPHEN = 0xAD;
  private static final int FIRST_GLYPH_OFFSET = 29;
  private static final int THIN_SPACE = 257;
  private static final double WIDEST_MICRO_EM = 0.59;

  /**
   * Symbol, and the Greek fonts of the Interleaf typesetter, which have their letters as it has.
   */
  private static final Pattern SYMBOL =
      Pattern.compile("(?:[a-z]{6}\\+)?(?:symbol|psogrk|psospsasym)");

  /** A glyph that is named by the code of its key, as c109 is. */
  private static final Pattern NUMBERED = Pattern.compile("[cC](\\d{2,4})");

  private static final List<List<String>> SIGN_FONTS =
      DataFile.rows(FontMap.class, "sign-fonts.tsv");

  /** Lengths are in font sizes; {@code x} and {@code y} are its place beside the pen. */
  record Letter(String text, boolean blank, boolean endsWord, double advance, double x, double y) {}

  private final Map<String, String> signs = new HashMap<>();
  private final COSDictionary entries;
  private final @Nullable StatedFont stated;
  private final boolean symbol;
  private final boolean dingbats;
  private final boolean bold;
  private final boolean vertical;
  private final Map<Integer, Letter> letters = new HashMap<>();
  private @Nullable PDFont loaded;

  FontMap(COSDictionary entries) throws IOException {
    this.entries = entries;
    stated = StatedFont.of(entries).orElse(null);
    vertical = stated == null && font().isVertical();
    String name =
        String.valueOf(entries.getNameAsString(COSName.BASE_FONT)).toLowerCase(Locale.ROOT);
    symbol = SYMBOL.matcher(name).lookingAt();
    for (List<String> row : SIGN_FONTS) {
      if (name.contains(row.get(0))) {
        for (int i = 0; i < row.get(1).length(); i++) {
          signs.put(row.get(1).substring(i, i + 1), row.get(2).substring(i, i + 1));
        }
      }
    }
    dingbats = name.contains("dings") || name.contains("dingbats");
    bold = name.contains("bold") || name.contains("black");
  }

  boolean bold() {
    return bold;
  }

  boolean isVertical() {
    return vertical;
  }

  private PDFont font() throws IOException {
    if (loaded == null) {
      loaded = PDFontFactory.createFont(entries);
    }
    return loaded;
  }

  /** The letters of a string, up to {@code most}. */
  List<Letter> letters(byte[] codes, int most) throws IOException {
    List<Letter> read = new ArrayList<>();
    ByteArrayInputStream in = new ByteArrayInputStream(codes);
    int i = 0;
    while (i < codes.length && read.size() < most) {
      int start = i;
      int code;
      if (stated == null) {
        code = font().readCode(in);
        i = Math.max(i + 1, codes.length - in.available());
      } else {
        code = codes[i++] & 0xFF;
        code = stated.isWide() && i < codes.length ? code << 8 | (codes[i++] & 0xFF) : code;
      }
      Letter letter = letters.get(code);
      if (letter == null) {
        letter = letter(code, code == ' ' && i - start == 1);
        letters.put(code, letter);
      }
      read.add(letter);
    }
    return read;
  }

  /** A Type 3 font chooses its own scale, so its height is taken from its bounding box. */
  double em() {
    double height =
        loaded instanceof PDType3Font drawn && drawn.getFontBBox() != null
            ? Math.abs(drawn.getFontBBox().getHeight() * drawn.getFontMatrix().getScaleY())
            : 0;
    return height > 0 && (height < 0.5 || height > 2) ? height : 1;
  }

  private Letter letter(int code, boolean endsWord) throws IOException {
    double advance = stated == null ? Double.NaN : stated.width(code);
    if (Double.isNaN(advance)) {
      Vector move = font().getDisplacement(code);
      advance = vertical ? move.getY() : move.getX();
    }
    Vector origin = vertical ? font().getPositionVector(code) : new Vector(0, 0);
    String text = lookUp(code, advance);
    return new Letter(text, text.isBlank(), endsWord, advance, origin.getX(), origin.getY());
  }

  private String lookUp(int code, double width) throws IOException {
    String text = stated == null ? null : stated.text(code);
    text = text == null ? font().toUnicode(code) : text;
    if (text == null || text.isEmpty() || Character.isISOControl(text.charAt(0))) {
      text = Objects.requireNonNullElse(byName(code, width), text == null ? "" : text);
    }
    if (text.isEmpty()) {
      return dingbats ? "•" : Glyph.UNKNOWN;
    }
    if (!signs.isEmpty() && !text.isBlank() && text.charAt(0) < 0x80) {
      return signs.getOrDefault(text, Glyph.UNKNOWN);
    }
    int c = text.charAt(0);
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == PRIVATE_BASE + ' ') {
      return " ";
    }
    boolean raised = c > PRIVATE_BASE && c <= PRIVATE_BASE + 0xFF;
    if (dingbats) {
      return "•";
    }
    // The Symbol font has no Latin letters: its "m" is µ and its "W" is Ω, and µs must not be ms.
    if (raised || (symbol && ((c < 0x80 && Character.isLetter(c)) || "£³´¾»¹·".indexOf(c) >= 0))) {
      String named =
          GlyphList.getAdobeGlyphList().toUnicode(SymbolEncoding.INSTANCE.getName(c & 0xFF));
      boolean sign = symbol || "µμΩΩ°±≤≥×λ".contains(String.valueOf(named));
      return named != null && sign ? named : "•";
    }
    // macOS gives a Chinese character together with the radical or variant that has its shape.
    if (text.length() == 2 && Lines.isChinese(c) != Lines.isChinese(text.charAt(1))) {
      return Lines.isChinese(c) ? text.substring(0, 1) : text.substring(1);
    }
    if (c == SOFT_HYPHEN) {
      return "-";
    }
    // Radicals, compatibility ideographs, ligatures and mathematical letters stand for plain ones.
    boolean standsIn = (c >= 0x2F00 && c < 0x2FE0) || (c >= 0xF900 && c < 0xFB07) || c == 0xD835;
    if (standsIn) {
      return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
    return isNonsense(c) ? Glyph.UNKNOWN : text;
  }

  /** What the encoding tells of a glyph whose name is not a standard one. */
  private @Nullable String byName(int code, double width) throws IOException {
    PDFont font = font();
    if (!(font instanceof PDSimpleFont simple) || simple.getEncoding() == null) {
      return null;
    }
    Matcher numbered = NUMBERED.matcher(simple.getEncoding().getName(code));
    if (numbered.matches()) {
      int key = Integer.parseInt(numbered.group(1));
      if (symbol || !signs.isEmpty()) {
        return key > 0xFF ? null : Character.toString(symbol ? PRIVATE_BASE + key : key);
      }
      // A nameless font of outlines: a Latin "m" is far wider than µ.
      boolean micro = key == 'm' && font instanceof PDType3Font && width < WIDEST_MICRO_EM;
      return micro ? "µ" : key == THIN_SPACE ? " " : null;
    }
    return font instanceof PDTrueTypeFont && isInUsualOrder(simple.getEncoding())
        ? GlyphList.getAdobeGlyphList().toUnicode(WinAnsiEncoding.INSTANCE.getName(code))
        : null;
  }

  /**
   * A TrueType font without glyph names gives their numbers instead. If the letters and digits have
   * the numbers that text fonts give them, the codes are those of Windows.
   */
  private static boolean isInUsualOrder(Encoding encoding) {
    return "e0A"
        .chars()
        .anyMatch(c -> encoding.getName(c).equals(String.valueOf(c - FIRST_GLYPH_OFFSET)));
  }

  /** Broken font maps land on control codes and on scripts that no sheet is written in. */
  private static boolean isNonsense(int c) {
    return Character.isISOControl(c)
        || (c >= 0x100 && c < 0x2B0)
        || (c >= 0x530 && c < 0x1E00)
        || (c >= 0x3400 && c < 0x4E00)
        || (c >= 0xE000 && c < 0xF900);
  }
}
