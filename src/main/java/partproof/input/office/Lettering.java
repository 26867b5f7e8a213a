package partproof.input.office;

import java.util.Locale;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;
import org.apache.poi.ss.usermodel.Font;
import org.jspecify.annotations.Nullable;

/**
 * How a run of text is set, as far as that changes what it says.
 *
 * @param withdrawn struck out, deleted or hidden
 */
record Lettering(
    @Nullable String font, double points, boolean bold, boolean raised, boolean withdrawn) {
  /** Office stores a symbol font's character at this offset from its code. */
  private static final int PRIVATE_BASE = 0xF000;

  static final Lettering PLAIN = new Lettering(null, 0, false, false, false);

  static Lettering of(Font font) {
    return new Lettering(
        font.getFontName(),
        font.getFontHeightInPoints(),
        font.getBold(),
        font.getTypeOffset() == Font.SS_SUPER,
        font.getStrikeout());
  }

  Lettering in(@Nullable String otherFont) {
    return new Lettering(otherFont, points, bold, raised, withdrawn);
  }

  /** What the reader sees. The Symbol font's "m" is µ and its "W" is Ω, and µs must not be ms. */
  String shown(String stored) {
    String name = font == null ? "" : font.toLowerCase(Locale.ROOT);
    boolean symbol = name.equals("symbol");
    boolean dingbats = name.startsWith("wingdings") || name.equals("webdings");
    StringBuilder shown = new StringBuilder(stored.length());
    for (int i = 0; i < stored.length(); i++) {
      char c = stored.charAt(i);
      boolean offset = c >= PRIVATE_BASE + ' ' && c <= PRIVATE_BASE + 0xFF;
      if (dingbats && (offset || c <= 0xFF) && (c & 0xFF) > ' ') {
        shown.append('•');
      } else if (offset || (symbol && c <= 0xFF && Character.isLetter(c) && c != 'µ')) {
        shown.append(inSymbolFont(c & 0xFF));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  private static String inSymbolFont(int code) {
    String sign = GlyphList.getAdobeGlyphList().toUnicode(SymbolEncoding.INSTANCE.getName(code));
    return sign == null ? "•" : sign.replace('\u2126', 'Ω');
  }
}
