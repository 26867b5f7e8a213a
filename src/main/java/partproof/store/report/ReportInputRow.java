package partproof.store.report;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;
import partproof.input.InputFile;
import partproof.store.Names;

@Entity(name = "report_input")
@Immutable
public class ReportInputRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long reportId;
  String fileName;
  String sha256;

  ReportInputRow() {}

  ReportInputRow(long reportId, InputFile file) {
    this.reportId = reportId;
    fileName = Names.tidy(file.name());
    sha256 = file.sha256();
  }
}
