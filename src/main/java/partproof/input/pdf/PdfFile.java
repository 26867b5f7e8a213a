package partproof.input.pdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.text.Text;

/** Opens a user's PDF, or a picture as one, or says why it cannot be opened. */
public final class PdfFile {
  public static final int MAX_PAGES = 2000;

  /** Readers accept this much junk before the header, and a little more after the end mark. */
  private static final int MARGIN_BYTES = 1024;

  private PdfFile() {}

  public static boolean isPdf(InputFile file) {
    return ascii(file.bytes(), 0, MARGIN_BYTES).contains("%PDF-");
  }

  public static boolean hasPages(InputFile file) {
    return isPdf(file) || FileKind.isPicture(file);
  }

  /** The caller closes it, and unpacks none of its pictures. */
  public static PDDocument open(InputFile file) {
    return open(file, false);
  }

  /** The caller closes it. Pictures are held to their limits too, which takes time. */
  public static PDDocument openToDraw(InputFile file) {
    return open(file, true);
  }

  private static PDDocument open(InputFile file, boolean pictures) {
    FontCache.choose();
    try {
      if (!isPdf(file) && FileKind.isPicture(file)) {
        return PictureFile.open(file);
      }
      requireWhole(file);
      PDDocument pdf = new BoundedPdfParser(file, pictures).parse();
      int pages = pdf.getNumberOfPages();
      if (pages > MAX_PAGES || pages < 1) {
        pdf.close();
        throw new BadInputException(
            Text.of("input.pdf:pdf_file.pages_pdf_may", file.name(), pages, MAX_PAGES));
      }
      return pdf;
    } catch (InvalidPasswordException e) {
      throw new BadInputException(
          Text.of("input.pdf:pdf_file.encrypted_needs_password_save", file.name()), e);
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw damaged(file, e);
    }
  }

  /** PDFBox meets malformed objects with unchecked exceptions and errors as well. */
  public static BadInputException damaged(InputFile file, Throwable cause) {
    if (cause instanceof BadInputException refusal) {
      return refusal;
    }
    if (cause instanceof OutOfMemoryError) {
      return new BadInputException(
          Text.of("input.pdf:pdf_file.needs_more_memory_than", file.name()), cause);
    }
    if (!isPdf(file)) {
      return new BadInputException(
          Text.of("input.pdf:pdf_file.damaged_picture", file.name()), cause);
    }
    return new BadInputException(
        cause instanceof IOException && cause.getMessage() != null
            ? Text.of(
                "input.pdf:pdf_file.damaged_because",
                file.name(),
                cause.getMessage().replaceAll("\\s+", " "))
            : Text.of("input.pdf:pdf_file.damaged", file.name()),
        cause);
  }

  /** PDFBox would rebuild what it can of half a download, and pages would go missing unseen. */
  private static void requireWhole(InputFile file) {
    byte[] bytes = file.bytes();
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] == 0) {
      end--;
    }
    if (!ascii(bytes, Math.max(0, end - 4 * MARGIN_BYTES), end).contains("%%EOF")) {
      throw new BadInputException(Text.of("input.pdf:pdf_file.pdf_cut_off_download", file.name()));
    }
  }

  private static String ascii(byte[] bytes, int from, int to) {
    return new String(bytes, from, Math.min(to, bytes.length) - from, StandardCharsets.ISO_8859_1);
  }
}
