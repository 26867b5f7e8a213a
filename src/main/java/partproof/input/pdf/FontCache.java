package partproof.input.pdf;

import java.io.File;

/** Where PDFBox keeps its list of the system's fonts, which takes seconds to make. */
final class FontCache {
  private static final String SETTING = "pdfbox.fontcache";

  private FontCache() {}

  /** Left alone, PDFBox drops the file into the home folder itself. */
  static void choose() {
    if (System.getProperty(SETTING) != null) {
      return;
    }
    String given = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    File caches =
        given.isBlank() ? new File(System.getProperty("user.home"), ".cache") : new File(given);
    File folder = new File(caches, "partproof");
    boolean usable =
        folder.isAbsolute() && (folder.mkdirs() || folder.isDirectory()) && folder.canWrite();
    System.setProperty(SETTING, usable ? folder.getPath() : System.getProperty("java.io.tmpdir"));
  }
}
