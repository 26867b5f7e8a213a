package partproof.store.bench;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import partproof.part.Stamp;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.BenchRun;
import partproof.pixel.bench.Measurement;
import partproof.pixel.bench.MeasurementJson;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.store.Json;
import partproof.store.Names;

@Entity(name = "bench_run")
@Immutable
public class BenchRunRow {
  @Id long reportId;
  String mpn;
  String mpnKey;
  String label;
  String rig;
  boolean simulated;
  String lot;
  String operatorName;
  String verdict;
  String measurement;
  String createdBy;
  Instant createdAt;

  BenchRunRow() {}

  BenchRunRow(SavedReport saved, BenchPlan plan, Measurement seen) {
    reportId = saved.id();
    mpn = plan.part().mpn();
    mpnKey = Names.key(mpn);
    label = plan.part().revision();
    rig = seen.rig();
    simulated = seen.simulated();
    lot = plan.lot();
    operatorName = plan.operator();
    verdict = saved.report().verdict().name();
    measurement = MeasurementJson.write(seen).toString();
    createdBy = saved.stamp().who();
    createdAt = saved.stamp().when();
  }

  BenchRun run() {
    return new BenchRun(
        reportId,
        mpn,
        label,
        lot,
        operatorName,
        Verdict.valueOf(verdict),
        MeasurementJson.read(Json.parse(measurement)),
        new Stamp(createdBy, createdAt));
  }
}
