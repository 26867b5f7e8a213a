package partproof.store.report;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;
import partproof.part.Part;
import partproof.part.json.PartJson;
import partproof.store.Names;

@Entity(name = "report_part")
@Immutable
public class ReportPartRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long reportId;
  String mpnKey;
  String label;
  String snapshot;

  ReportPartRow() {}

  ReportPartRow(Part part) {
    mpnKey = Names.key(part.mpn());
    label = part.revision();
    snapshot = PartJson.snapshot(part).toString();
  }
}
