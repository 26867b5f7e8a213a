package partproof.store.part;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import partproof.input.InputFile;
import partproof.part.Stamp;

@Entity(name = "shipped_record")
public class ShippedRow {
  @Id String fileName;
  String sha256;
  String updatedBy;
  Instant updatedAt;

  ShippedRow() {}

  ShippedRow(InputFile record, Stamp stamp) {
    fileName = record.name();
    sha256 = record.sha256();
    updatedBy = stamp.who();
    updatedAt = stamp.when();
  }
}
