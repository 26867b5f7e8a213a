package partproof.datasheet.layout.pdf;

import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import partproof.input.BadInputException;
import partproof.input.pdf.PdfStreams;
import partproof.text.Text;

/** Bounds the work of reading one PDF: forms that draw each other multiply a few bytes. */
final class StepCount {
  private static final int MAX_ON_PAGE = 2_000_000;
  private static final int MAX_IN_FILE = 40_000_000;
  private static final int MAX_DEPTH = 50_000;

  private static final int MAX_CONTENT_BYTES = 256 << 20;

  private final String name;
  private long contentBytes;
  private int onPage;
  private int inFile;

  StepCount(String name) {
    this.name = name;
  }

  void startPage(PDPage page) {
    onPage = 0;
    page.getContentStreams().forEachRemaining(this::run);
  }

  /** A page's or a form's content counts each time that it is run. */
  void run(PDStream content) {
    contentBytes += PdfStreams.unpackedSize(content.getCOSObject());
    if (contentBytes > MAX_CONTENT_BYTES) {
      throw BadInputException.overLimit(
          name, MAX_CONTENT_BYTES >> 20, Text.of("layout.pdf:step_count.mb_page_content"));
    }
  }

  void add(int steps) {
    onPage += steps;
    inFile += steps;
    if (onPage > MAX_ON_PAGE) {
      throw BadInputException.overLimit(
          name, MAX_ON_PAGE, Text.of("layout.pdf:step_count.drawing_steps_page"));
    }
    if (inFile > MAX_IN_FILE) {
      throw BadInputException.overLimit(
          name, MAX_IN_FILE, Text.of("layout.pdf:step_count.drawing_steps"));
    }
  }

  void nest(int savedStates) {
    if (savedStates > MAX_DEPTH) {
      throw BadInputException.overLimit(
          name, MAX_DEPTH, Text.of("layout.pdf:step_count.levels_nesting_page"));
    }
  }
}
