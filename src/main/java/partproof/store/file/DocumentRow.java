package partproof.store.file;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import partproof.part.Stamp;

@Entity(name = "document")
@Immutable
public class DocumentRow {
  @Id String sha256;
  long byteCount;
  String encoding;
  String createdBy;
  Instant createdAt;

  DocumentRow() {}

  DocumentRow(String sha256, long byteCount, String encoding, Stamp stamp) {
    this.sha256 = sha256;
    this.byteCount = byteCount;
    this.encoding = encoding;
    createdBy = stamp.who();
    createdAt = stamp.when();
  }
}
