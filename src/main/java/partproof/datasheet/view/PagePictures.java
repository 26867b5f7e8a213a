package partproof.datasheet.view;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.pdf.PageRenderer;
import partproof.input.pdf.PdfFile;
import partproof.text.Text;

/**
 * PDF pages as PNG files. One page is drawn at a time, which bounds memory; recent ones are kept.
 */
public final class PagePictures {
  private static final int MAX_BYTES = 32 << 20;

  private final Cache<Key, byte[]> recent =
      Caffeine.newBuilder()
          .maximumWeight(MAX_BYTES)
          .weigher((Key key, byte[] png) -> png.length)
          .build();

  private record Key(String sha256, int page) {}

  /** The file is fetched only if the page has to be drawn. Pages count from 1. */
  public synchronized byte[] png(String sha256, int page, Supplier<InputFile> file) {
    return recent.get(new Key(sha256, page), key -> draw(file.get(), page));
  }

  private static byte[] draw(InputFile file, int page) {
    if (!PdfFile.hasPages(file)) {
      throw new BadInputException(
          Text.of("datasheet.view:page_pictures.not_pdf_so_no", file.name()));
    }
    try (PDDocument pdf = PdfFile.openToDraw(file)) {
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
