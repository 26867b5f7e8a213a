package partproof.sourcing.bom;

import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;

/**
 * Leave to fit one part in place of another, on one design.
 *
 * @param original a part number
 * @param substitute {@code NUMBER@REVISION}: the sheet that was approved
 */
public record Approval(
    long id,
    long designId,
    String original,
    String substitute,
    Signature given,
    @Nullable Signature withdrawn) {
  /**
   * Who decided, and why.
   *
   * @param stamp the user who entered it
   */
  public record Signature(String name, String reason, Stamp stamp) {}

  public boolean stands() {
    return withdrawn == null;
  }
}
