package partproof.tracking;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.moisture.Deadline;
import partproof.moisture.EventKind;
import partproof.moisture.ReelStatus;
import partproof.moisture.Whereabouts;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.ReportJson;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.text.Message;

/** The tracker in JSON. Times are in UTC, and what is not known is left out. */
public final class ReelJson {
  private record Board(
      Instant at, String zone, long total, Map<Verdict, Long> counts, List<Summary> items) {}

  private record Whole(
      @JsonUnwrapped Summary summary,
      List<EventKind> possible,
      JsonNode findings,
      List<Entry> history,
      @Nullable Boolean added) {}

  private record Summary(
      long id,
      @JsonUnwrapped Data data,
      @Nullable String judgedBy,
      @JsonInclude(Include.NON_EMPTY) String appliedLevel,
      Whereabouts place,
      Verdict verdict,
      boolean running,
      double exposureH,
      @Nullable Double floorLifeH,
      @Nullable Instant deadline,
      @Nullable Instant dryAt,
      List<Message> obstacles,
      Message nextStep) {}

  @JsonInclude(Include.NON_EMPTY)
  private record Data(
      String name,
      String part,
      String lot,
      String dateCode,
      @Nullable Integer quantity,
      String level,
      @Nullable Double floorLife) {}

  @JsonInclude(Include.NON_EMPTY)
  private record Entry(
      long id,
      @Nullable Data data,
      @JsonUnwrapped @Nullable Event event,
      @Nullable Long corrects,
      String reason,
      @Nullable Long correctedBy,
      String by,
      Instant at) {}

  @JsonInclude(Include.NON_EMPTY)
  private record Event(
      EventKind event,
      Instant time,
      @Nullable Double temperature,
      @Nullable Double humidity,
      String design,
      @Nullable Long run,
      String note,
      @Nullable Waiver waiver,
      String waived) {}

  private record Uses(List<Use> items) {}

  private record Use(
      @JsonUnwrapped Entry entry,
      String reel,
      long reelId,
      String part,
      Verdict verdict,
      List<String> reasons) {}

  private record Imported(
      int reelsAdded, int eventsAdded, int eventsKnown, List<String> unreadColumns) {}

  private record Settings(
      String zone,
      boolean pauseAfterLongExposure,
      boolean trustUnverified,
      long warningMinutes,
      @Nullable Double roomTemperature,
      @Nullable Double roomHumidity,
      @Nullable Double cabinetTemperature,
      @Nullable Double cabinetHumidity) {}

  private ReelJson() {}

  public static ObjectNode write(ReelBoard board) {
    Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    List.of(Verdict.values()).forEach(verdict -> counts.put(verdict, board.count(verdict)));
    List<Summary> items = board.reels().stream().map(ReelJson::summary).toList();
    return Json.tree(
        new Board(board.now(), board.site().zone().getId(), board.total(), counts, items));
  }

  public static ObjectNode write(Recorded recorded) {
    return whole(recorded.reel(), recorded.added());
  }

  public static ObjectNode write(JudgedReel reel) {
    return whole(reel, null);
  }

  public static ObjectNode write(List<LotUse> uses) {
    return Json.tree(new Uses(uses.stream().map(ReelJson::use).toList()));
  }

  public static ObjectNode write(LogMerge.Counts counts, List<String> unread) {
    return Json.tree(new Imported(counts.reels(), counts.events(), counts.known(), unread));
  }

  public static ObjectNode write(TrackerSettings settings) {
    return Json.tree(
        new Settings(
            settings.site().zone().getId(),
            settings.site().pauseAfterLongExposure(),
            settings.site().trustUnverified(),
            settings.site().warning().toMinutes(),
            settings.room().celsius(),
            settings.room().humidity(),
            settings.cabinet().celsius(),
            settings.cabinet().humidity()));
  }

  private static ObjectNode whole(JudgedReel judged, @Nullable Boolean added) {
    TrackedReel reel = judged.reel();
    JsonNode findings = ReportJson.write(judged.report()).path("findings");
    List<Entry> history = reel.history().stream().map(entry -> entry(reel, entry)).toList();
    return Json.tree(new Whole(summary(judged), reel.possible(), findings, history, added));
  }

  private static Summary summary(JudgedReel reel) {
    ReelStatus status = reel.status();
    Part part = reel.check().reel().part();
    Deadline deadline = status.deadline();
    return new Summary(
        reel.id(),
        data(reel.data()),
        part == null ? null : part.reference(),
        reel.check().level(),
        status.place(),
        status.verdict(),
        status.running(),
        status.exposure(),
        status.finiteFloorLife(),
        deadline == null ? null : deadline.time(),
        status.dryAt(),
        status.obstacles().stream().map(Finding::message).toList(),
        status.nextStep());
  }

  private static Use use(LotUse use) {
    TrackedReel reel = use.reel();
    return new Use(
        entry(reel, use.entry()),
        reel.name(),
        reel.id(),
        reel.data().part(),
        use.verdict(),
        use.reasons());
  }

  private static Data data(ReelData data) {
    return new Data(
        data.name(),
        data.part(),
        data.lot(),
        data.dateCode(),
        data.quantity(),
        data.label().level(),
        data.label().floorLife());
  }

  private static Entry entry(TrackedReel reel, ReelEntry entry) {
    return new Entry(
        entry.id(),
        entry.data() == null ? null : data(entry.data()),
        entry.event() == null ? null : event(entry.event(), entry.waived()),
        entry.corrects(),
        entry.reason(),
        reel.correctionOf(entry).map(ReelEntry::id).orElse(null),
        entry.stamp().who(),
        entry.stamp().when());
  }

  private static Event event(ReportedEvent event, String waived) {
    return new Event(
        event.kind(),
        event.when(),
        event.celsius(),
        event.humidity(),
        event.design(),
        event.run(),
        event.note(),
        event.waiver(),
        waived);
  }
}
