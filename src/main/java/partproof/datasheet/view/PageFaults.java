package partproof.datasheet.view;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/** Says what a page needs that this machine lacks, since PDFBox would only leave it blank. */
final class PageFaults {
  private static final int MAX_DEPTH = 8;

  private final boolean chineseFont;
  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<COSDictionary> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private PageFaults(boolean chineseFont) {
    this.chineseFont = chineseFont;
  }

  static List<String> of(PDPage page, boolean chineseFont) {
    PageFaults found = new PageFaults(chineseFont);
    if (page.getResources() != null) {
      found.search(page.getResources().getCOSObject(), 0);
    }
    return List.copyOf(found.faults);
  }

  private void search(@Nullable COSDictionary resources, int depth) {
    if (resources == null || depth > MAX_DEPTH || !seen.add(resources)) {
      return;
    }
    members(resources, COSName.FONT).forEach(this::checkFont);
    for (COSDictionary object : members(resources, COSName.XOBJECT)) {
      search(object.getCOSDictionary(COSName.RESOURCES), depth + 1);
    }
  }

  private void checkFont(COSDictionary font) {
    COSArray descendants = font.getCOSArray(COSName.DESCENDANT_FONTS);
    if (descendants == null
        || descendants.size() == 0
        || !(descendants.getObject(0) instanceof COSDictionary glyphs)) {
      return;
    }
    COSDictionary descriptor = glyphs.getCOSDictionary(COSName.FONT_DESC);
    if (descriptor != null
        && Stream.of(COSName.FONT_FILE, COSName.FONT_FILE2, COSName.FONT_FILE3)
            .anyMatch(descriptor::containsKey)) {
      return;
    }
    String name =
        font.getNameAsString(COSName.BASE_FONT, Text.of("datasheet.view:page_faults.without_name"));
    COSDictionary system = glyphs.getCOSDictionary(COSName.CIDSYSTEMINFO);
    boolean bareNumbers = system == null || "Identity".equals(system.getString(COSName.ORDERING));
    if (bareNumbers && !font.containsKey(COSName.TO_UNICODE)) {
      faults.add(Text.of("datasheet.view:page_faults.pdf_does_not_embed", name));
    } else if (!chineseFont) {
      faults.add(Text.of("datasheet.view:page_faults.pdf_does_not_embed_2"));
    }
  }

  private static List<COSDictionary> members(COSDictionary resources, COSName kind) {
    COSDictionary named = resources.getCOSDictionary(kind);
    return named == null
        ? List.of()
        : named.keySet().stream().map(named::getCOSDictionary).filter(Objects::nonNull).toList();
  }
}
