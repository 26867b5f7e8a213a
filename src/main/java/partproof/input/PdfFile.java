package partproof.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** Opens a user's PDF, or says why it cannot be opened. */
public final class PdfFile {
  public static final int MAX_PAGES = 2000;

  /** Readers accept this much junk before the header, and a little more after the end mark. */
  private static final int MARGIN_BYTES = 1024;

  private PdfFile() {}

  public static boolean isPdf(InputFile file) {
    return ascii(file.bytes(), 0, MARGIN_BYTES).contains("%PDF-");
  }

  /** The caller closes it. */
  public static PDDocument open(InputFile file) {
    requireWhole(file);
    FontCache.choose();
    try {
      PDDocument pdf = Loader.loadPDF(file.bytes());
      if (!PdfStreams.areWithinLimit(pdf.getDocument())) {
        pdf.close();
        throw new BadInputException(
            file.name()
                + " has a page or font that unpacks to over the limit of "
                + (PdfStreams.MAX_UNPACKED_BYTES >> 20)
                + " MB");
      }
      int pages = pdf.getNumberOfPages();
      if (pages > MAX_PAGES || pages < 1) {
        pdf.close();
        throw new BadInputException(
            file.name() + " has " + pages + " pages; a PDF may have 1 to " + MAX_PAGES);
      }
      return pdf;
    } catch (InvalidPasswordException e) {
      throw new BadInputException(
          file.name() + " is encrypted and needs a password; save a copy without one", e);
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  public static BadInputException damaged(InputFile file, Throwable cause) {
    String reason =
        cause instanceof IOException && cause.getMessage() != null ? ": " + cause.getMessage() : "";
    return new BadInputException(
        file.name() + " is a damaged PDF" + reason.replaceAll("\\s+", " "), cause);
  }

  /** PDFBox would rebuild what it can of half a download, and pages would go missing unseen. */
  private static void requireWhole(InputFile file) {
    byte[] bytes = file.bytes();
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] == 0) {
      end--;
    }
    if (!ascii(bytes, Math.max(0, end - 4 * MARGIN_BYTES), end).contains("%%EOF")) {
      throw new BadInputException(file.name() + " is a PDF that is cut off; download it again");
    }
  }

  private static String ascii(byte[] bytes, int from, int to) {
    return new String(bytes, from, Math.min(to, bytes.length) - from, StandardCharsets.ISO_8859_1);
  }
}
