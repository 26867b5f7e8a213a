package partproof.app.part;

import java.util.List;
import java.util.function.ObjIntConsumer;
import partproof.datasheet.SheetReader;
import partproof.datasheet.picture.PictureUse;
import partproof.input.InputFile;
import partproof.pixel.sheet.PixelFamily;

/**
 * How sheets are read. It is the one place that joins the general reader to the families of parts.
 *
 * @param progress is told the file's name and the page before text is recognised, on any thread
 */
public record Extraction(boolean pictures, ObjIntConsumer<String> progress) {
  public static final SheetReader READER = new SheetReader(List.of(new PixelFamily()));

  public static Extraction quiet(boolean pictures) {
    return new Extraction(pictures, (file, page) -> {});
  }

  SheetReader of(InputFile file) {
    return READER.with(new PictureUse(pictures, page -> progress.accept(file.name(), page)));
  }
}
