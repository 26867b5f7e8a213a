package partproof.store.reflow;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.reflow.OvenRun;
import partproof.report.Verdict;
import partproof.store.Names;

@Entity(name = "oven_run")
@Immutable
public class OvenRunRow {
  @Id long reportId;
  String oven;
  String ovenKey;
  String design;
  String designKey;
  String fileName;
  double peak;
  @Nullable Double peakLimit;
  @Nullable Double pwi;
  String verdict;
  String createdBy;
  Instant createdAt;

  OvenRunRow() {}

  OvenRunRow(OvenRun run) {
    reportId = run.report();
    oven = run.oven();
    ovenKey = Names.key(oven);
    design = run.design();
    designKey = Names.key(design);
    fileName = run.file();
    peak = run.peak();
    peakLimit = run.peakLimit();
    pwi = run.pwi();
    verdict = run.verdict().name();
    createdBy = run.stamp().who();
    createdAt = run.stamp().when();
  }

  OvenRun run() {
    return new OvenRun(
        reportId,
        oven,
        design,
        fileName,
        peak,
        peakLimit,
        pwi,
        Verdict.valueOf(verdict),
        new Stamp(createdBy, createdAt));
  }
}
