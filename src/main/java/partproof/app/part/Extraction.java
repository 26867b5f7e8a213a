package partproof.app.part;

import java.util.List;
import partproof.datasheet.SheetReader;
import partproof.pixel.sheet.PixelFamily;

/** The one place that joins the general reader of datasheets to the families of parts. */
public final class Extraction {
  public static final SheetReader READER = new SheetReader(List.of(new PixelFamily()));

  private Extraction() {}
}
