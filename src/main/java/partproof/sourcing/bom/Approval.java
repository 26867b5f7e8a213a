package partproof.sourcing.bom;

import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.sourcing.compare.Outcome;

/**
 * Permission to fit one part in place of another, on one design.
 *
 * @param original a part number
 * @param substitute {@code NUMBER@REVISION}: the sheet that was approved
 * @param comparison null if the release that stored it kept none
 */
public record Approval(
    long id,
    long designId,
    String original,
    String substitute,
    @Nullable Compared comparison,
    Signature given,
    @Nullable Signature withdrawn) {
  /**
   * Who decided, and why.
   *
   * @param stamp the user who entered it
   */
  public record Signature(String name, String reason, Stamp stamp) {}

  /**
   * How the two sheets compared when it was given.
   *
   * @param original {@code NUMBER@REVISION}
   */
  public record Compared(String original, Outcome outcome, String summary) {}

  public Approval withdrawnBy(Signature signature) {
    return new Approval(id, designId, original, substitute, comparison, given, signature);
  }

  public boolean stands() {
    return withdrawn == null;
  }
}
