package partproof.store.part;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import partproof.part.Stamp;
import partproof.store.Names;

@Entity(name = "part")
public class PartRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String mpn;
  String mpnKey;
  String createdBy;
  Instant createdAt;

  PartRow() {}

  PartRow(String mpn, Stamp stamp) {
    this.mpn = mpn;
    mpnKey = Names.key(mpn);
    createdBy = stamp.who();
    createdAt = stamp.when();
  }
}
