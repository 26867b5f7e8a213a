package partproof.datasheet.layout.pdf;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.jspecify.annotations.Nullable;

/** The {@link FontMap} of each font in one document. */
final class FontMaps {
  private final IdentityHashMap<COSDictionary, FontMap> maps = new IdentityHashMap<>();
  private @Nullable FontMap standIn;

  FontMap of(COSDictionary font) throws IOException {
    FontMap map = maps.get(font);
    if (map == null) {
      map = new FontMap(font);
      maps.put(font, map);
    }
    return map;
  }

  /** For text whose font is missing, as viewers show it. */
  FontMap standIn() throws IOException {
    if (standIn == null) {
      standIn = new FontMap(new PDType1Font(FontName.HELVETICA).getCOSObject());
    }
    return standIn;
  }
}
