package partproof.account;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One line of the audit log. */
public record AuditEntry(
    long id, Instant at, @JsonUnwrapped Actor actor, AuditKind kind, String detail) {
  /** An empty text or a null does not filter. The days are in UTC, and both count. */
  public record Filter(
      String user,
      @Nullable AuditKind kind,
      String text,
      @Nullable LocalDate from,
      @Nullable LocalDate to) {
    public static final Filter NONE = new Filter("", null, "", null, null);
  }
}
