package partproof.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import partproof.input.InputFile;
import partproof.part.Stamp;

@Entity(name = "shipped_record")
class ShippedRow {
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
