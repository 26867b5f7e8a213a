package partproof.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import partproof.account.Actor;
import partproof.account.AuditEntry;
import partproof.account.AuditKind;

@Entity(name = "audit_entry")
@Immutable
class AuditRow {
  private static final int MAX_DETAIL = 2000;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  Instant createdAt;
  String createdBy;
  String channel;
  String address;
  String kind;
  String detail;

  AuditRow() {}

  AuditRow(Actor actor, AuditKind kind, String detail) {
    createdAt = Database.stamp(actor.name()).when();
    createdBy = actor.name();
    channel = actor.channel();
    address = actor.address();
    this.kind = kind.key();
    String kept = detail.length() > MAX_DETAIL ? detail.substring(0, MAX_DETAIL) + "…" : detail;
    this.detail = kept.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", " ");
  }

  AuditEntry entry() {
    return new AuditEntry(
        id, createdAt, new Actor(createdBy, channel, address), AuditKind.named(kind), detail);
  }
}
