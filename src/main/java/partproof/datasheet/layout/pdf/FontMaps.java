package partproof.datasheet.layout.pdf;

import java.util.IdentityHashMap;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;

/** The {@link FontMap} of each font in one document. */
final class FontMaps {
  private final IdentityHashMap<COSDictionary, FontMap> maps = new IdentityHashMap<>();

  FontMap of(PDFont font) {
    return maps.computeIfAbsent(font.getCOSObject(), key -> new FontMap(font));
  }

  /** A Type 3 font chooses its own scale, so its height is taken from its bounding box. */
  static double emOf(PDType3Font font) {
    double height =
        font.getFontBBox() == null
            ? 0
            : Math.abs(font.getFontBBox().getHeight() * font.getFontMatrix().getScaleY());
    return height > 0 && (height < 0.5 || height > 2) ? height : 1;
  }
}
