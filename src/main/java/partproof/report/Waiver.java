package partproof.report;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/**
 * A person's decision to accept a finding.
 *
 * @param expires the last day on which it holds
 */
public record Waiver(String name, String reason, @Nullable LocalDate expires) {
  /** The day that expiry is judged on, which is the same for every server. */
  public static LocalDate today() {
    return LocalDate.now(ZoneOffset.UTC);
  }

  public boolean expiredOn(LocalDate day) {
    return expires != null && day.isAfter(expires);
  }

  /** Such as {@code Waived by QA until 2027-03-31: measured on the bench}. */
  public String describe() {
    return expires == null
        ? Text.of("report:waiver.waived", name, reason)
        : Text.of("report:waiver.waived_until", name, expires, reason);
  }
}
