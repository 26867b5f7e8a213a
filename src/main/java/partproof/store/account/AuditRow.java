package partproof.store.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import org.hibernate.annotations.Immutable;
import partproof.account.Actor;
import partproof.account.AuditEntry;
import partproof.account.AuditKind;
import partproof.store.Database;

@Entity(name = "audit_entry")
@Immutable
public class AuditRow {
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

  public AuditRow(Actor actor, AuditKind kind, String detail) {
    createdAt = Database.stamp(actor.name()).when();
    createdBy = actor.name();
    channel = actor.channel();
    address = actor.address();
    this.kind = kind.key();
    String kept = detail.length() > MAX_DETAIL ? detail.substring(0, MAX_DETAIL) + "…" : detail;
    this.detail = kept.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", " ");
  }

  /** Where Hibernate is not running. */
  public void insert(Connection connection) throws SQLException {
    String sql =
        "insert into audit_entry (created_at, created_by, channel, address, kind, detail)"
            + " values (?, ?, ?, ?, ?, ?)";
    try (PreparedStatement insert = connection.prepareStatement(sql)) {
      Object[] values = {
        createdAt.atOffset(ZoneOffset.UTC), createdBy, channel, address, kind, detail
      };
      for (int i = 0; i < values.length; i++) {
        insert.setObject(i + 1, values[i]);
      }
      insert.executeUpdate();
    }
  }

  AuditEntry entry() {
    return new AuditEntry(
        id, createdAt, new Actor(createdBy, channel, address), AuditKind.named(kind), detail);
  }
}
