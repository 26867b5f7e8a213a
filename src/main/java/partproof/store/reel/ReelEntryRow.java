package partproof.store.reel;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import partproof.moisture.EventKind;
import partproof.part.Stamp;
import partproof.report.Waiver;
import partproof.store.Json;
import partproof.tracking.ReelData;
import partproof.tracking.ReelEntry;
import partproof.tracking.ReportedEvent;

@Entity(name = "reel_entry")
public class ReelEntryRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long reelId;
  @Nullable String reelData;
  @Nullable String kind;
  @Nullable Instant happenedAt;
  @Nullable Double celsius;
  @Nullable Double humidity;
  String design = "";
  @Nullable Long runId;
  String note = "";
  @Nullable String waiverName;
  @Nullable String waiverReason;
  String waived;
  @Nullable Long corrects;
  String reason;
  @Nullable String requestKey;
  String createdBy;
  Instant createdAt;

  ReelEntryRow() {}

  ReelEntryRow(long reelId, ReelEntry entry, String key) {
    this.reelId = reelId;
    ReelData data = entry.data();
    reelData = data == null ? null : Json.write(data.typed());
    ReportedEvent event = entry.event();
    if (event != null) {
      kind = event.kind().name();
      happenedAt = event.when();
      celsius = event.celsius();
      humidity = event.humidity();
      design = event.design();
      runId = event.run();
      note = event.note();
      Waiver waiver = event.waiver();
      waiverName = waiver == null ? null : waiver.name();
      waiverReason = waiver == null ? null : waiver.reason();
    }
    waived = entry.waived();
    corrects = entry.corrects();
    reason = entry.reason();
    requestKey = key.isEmpty() ? null : key;
    createdBy = entry.stamp().who();
    createdAt = entry.stamp().when();
  }

  ReelEntry entry() {
    Waiver waiver =
        waiverName == null || waiverReason == null
            ? null
            : new Waiver(waiverName, waiverReason, null);
    return new ReelEntry(
        id,
        reelData == null ? null : ReelData.BLANK.with(Json.fields(reelData)),
        kind == null
            ? null
            : new ReportedEvent(
                EventKind.valueOf(kind),
                happenedAt,
                celsius,
                humidity,
                design,
                runId,
                note,
                waiver),
        waived,
        corrects,
        reason,
        new Stamp(createdBy, createdAt));
  }
}
