package partproof.store.sourcing;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.compare.Outcome;

@Entity(name = "design_approval")
@Immutable
public class ApprovalRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long designId;
  String original;
  String substitute;
  @Nullable Long withdraws;
  @Nullable String compared;
  @Nullable String outcome;
  @Nullable String summary;
  String signedBy;
  String reason;
  String createdBy;
  Instant createdAt;

  ApprovalRow() {}

  ApprovalRow(long designId, String original, String substitute, Approval.Signature signature) {
    this.designId = designId;
    this.original = original;
    this.substitute = substitute;
    signedBy = signature.name();
    reason = signature.reason();
    createdBy = signature.stamp().who();
    createdAt = signature.stamp().when();
  }

  Approval approval() {
    Approval.Compared comparison =
        compared == null || outcome == null || summary == null
            ? null
            : new Approval.Compared(compared, Outcome.valueOf(outcome), summary);
    return new Approval(id, designId, original, substitute, comparison, signature(), null);
  }

  Approval.Signature signature() {
    return new Approval.Signature(signedBy, reason, new Stamp(createdBy, createdAt));
  }
}
