package partproof.report;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;

/**
 * A waiver of one finding of a saved report.
 *
 * @param position of the finding in the report, from 0
 * @param stamp the user who entered it
 */
public record SavedWaiver(
    long id,
    int position,
    Finding finding,
    Waiver waiver,
    Stamp stamp,
    @Nullable Withdrawal withdrawn) {
  /** Who took it back, and why. */
  public record Withdrawal(String name, String reason, Stamp stamp) {}

  public boolean standsOn(LocalDate day) {
    return withdrawn == null && !waiver.expiredOn(day);
  }

  /** One of standing, expired and withdrawn. */
  public String state(LocalDate day) {
    return withdrawn != null ? "withdrawn" : standsOn(day) ? "standing" : "expired";
  }
}
