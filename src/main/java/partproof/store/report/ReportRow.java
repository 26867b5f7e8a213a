package partproof.store.report;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Map;
import org.hibernate.annotations.Immutable;
import partproof.part.Stamp;
import partproof.report.Report;
import partproof.report.ReportJson;
import partproof.store.Json;

@Entity(name = "saved_report")
@Immutable
public class ReportRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String kind;
  String options;
  String report;
  String createdBy;
  Instant createdAt;

  ReportRow() {}

  ReportRow(String kind, Map<String, String> options, Report report, Stamp stamp) {
    this.kind = kind;
    this.options = Json.MAPPER.valueToTree(options).toString();
    this.report = ReportJson.filed(report).toString();
    createdBy = stamp.who();
    createdAt = stamp.when();
  }
}
