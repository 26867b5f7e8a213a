package partproof.store.report;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.report.Waiver;

@Entity(name = "report_waiver")
@Immutable
public class WaiverRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long reportId;
  int finding;
  @Nullable Long withdraws;
  String signedBy;
  String reason;
  @Nullable LocalDate expires;
  String createdBy;
  Instant createdAt;

  WaiverRow() {}

  WaiverRow(long reportId, int finding, Waiver waiver, Stamp stamp) {
    this.reportId = reportId;
    this.finding = finding;
    signedBy = waiver.name();
    reason = waiver.reason();
    expires = waiver.expires();
    createdBy = stamp.who();
    createdAt = stamp.when();
  }

  Stamp stamp() {
    return new Stamp(createdBy, createdAt);
  }
}
