package partproof.datasheet.view;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.PdfFile;
import partproof.part.Source;

/**
 * PDF pages as PNG files. One page is drawn at a time, which bounds memory; recent ones are kept.
 */
public final class PagePictures {
  private static final long MAX_BYTES = 32L << 20;

  private final Map<Key, byte[]> recent = new LinkedHashMap<>(16, 0.75f, true);

  private record Key(String sha256, int page) {}

  /** The file is fetched only if the page has to be drawn. Pages count from 1. */
  public synchronized byte[] png(Source source, int page, Supplier<InputFile> file) {
    byte[] png =
        recent.computeIfAbsent(new Key(source.sha256(), page), key -> draw(file.get(), page));
    while (recent.values().stream().mapToLong(bytes -> bytes.length).sum() > MAX_BYTES) {
      recent.remove(recent.keySet().iterator().next());
    }
    return png;
  }

  private static byte[] draw(InputFile file, int page) {
    if (!PdfFile.isPdf(file)) {
      throw new BadInputException(file.name() + " is not a PDF, so it has no pages to draw");
    }
    try (PDDocument pdf = PdfFile.open(file)) {
      return png(new PageRenderer(file, pdf).draw(page));
    } catch (IOException e) {
      throw PdfFile.damaged(file, e);
    }
  }

  static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}
