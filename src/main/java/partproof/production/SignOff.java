package partproof.production;

import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/**
 * A person's decision on a build.
 *
 * @param build its name, such as the work order
 * @param edition 1, or one more than that of the record that it replaces
 * @param by the signer
 * @param enteredBy the logged-in user, or else the user of the machine
 * @param at ISO 8601
 */
public record SignOff(
    String build,
    int edition,
    @Nullable Integer boards,
    Outcome decision,
    String reason,
    String by,
    Proof proof,
    String enteredBy,
    String at) {
  /** What becomes of the boards. */
  public enum Outcome {
    RELEASE,
    HOLD
  }

  /** How the signer was known. */
  public enum Proof {
    PASSWORD,
    /** There were no accounts. */
    TYPED_NAME
  }

  /** Such as {@code WO-12, edition 2}. */
  public String title() {
    return edition == 1 ? build : Text.of("production:sign_off.edition", build, edition);
  }
}
