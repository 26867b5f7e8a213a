package partproof.input.pdf;

import java.nio.file.Path;
import partproof.input.CacheFolder;

/** Where PDFBox keeps its list of the system's fonts, which takes seconds to make. */
final class FontCache {
  private static final String SETTING = "pdfbox.fontcache";

  private FontCache() {}

  /** Left alone, PDFBox drops the file into the home folder itself. */
  static void choose() {
    if (System.getProperty(SETTING) != null) {
      return;
    }
    System.setProperty(
        SETTING,
        CacheFolder.find().map(Path::toString).orElse(System.getProperty("java.io.tmpdir")));
  }
}
