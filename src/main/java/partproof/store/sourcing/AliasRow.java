package partproof.store.sourcing;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import partproof.part.Stamp;
import partproof.sourcing.Alias;
import partproof.store.Names;

@Entity(name = "part_alias")
public class AliasRow {
  @Id String codeKey;
  String code;
  long partId;
  String createdBy;
  Instant createdAt;

  AliasRow() {}

  AliasRow(long partId, String code, Stamp stamp) {
    this.partId = partId;
    this.code = code;
    codeKey = Names.key(code);
    createdBy = stamp.who();
    createdAt = stamp.when();
  }

  Alias alias() {
    return new Alias(code, new Stamp(createdBy, createdAt));
  }
}
