package partproof.web.upload;

import org.jspecify.annotations.Nullable;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/**
 * The upload form, with what was entered so far.
 *
 * @param error empty the first time
 * @param needsNumber the file was read, but gives no part number
 */
public record UploadPage(
    String mpn,
    String revision,
    boolean noPictures,
    HeldFiles.@Nullable Held held,
    String error,
    boolean needsNumber)
    implements Page {
  @Override
  public String template() {
    return "upload.jte";
  }
}
