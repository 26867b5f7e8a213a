package partproof.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import partproof.input.InputFile;
import partproof.part.Stamp;

@Entity(name = "design_file")
@Immutable
class DesignFileRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long designId;
  String kind;
  String fileName;
  String sha256;
  String createdBy;
  Instant createdAt;

  DesignFileRow() {}

  DesignFileRow(long designId, String kind, InputFile file, Stamp stamp) {
    this.designId = designId;
    this.kind = kind;
    fileName = Names.tidy(file.name());
    sha256 = file.sha256();
    createdBy = stamp.who();
    createdAt = stamp.when();
  }
}
