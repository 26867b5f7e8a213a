package partproof.tracking;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.Deadline;
import partproof.moisture.EventKind;
import partproof.moisture.MoistureCheck;
import partproof.moisture.ReelStatus;
import partproof.moisture.SiteSettings;
import partproof.part.DatasheetJson;
import partproof.part.Part;
import partproof.report.ReportJson;
import partproof.report.Verdict;
import partproof.report.Waiver;

/** The tracker in JSON. Times are in UTC, and what is not known is left out. */
public final class ReelJson {
  private ReelJson() {}

  public static ObjectNode write(ReelBoard board) {
    ObjectNode json =
        object()
            .put("at", board.now().toString())
            .put("zone", board.site().zone().getId())
            .put("total", board.total());
    ObjectNode counts = json.putObject("counts");
    Stream.of(Verdict.values())
        .forEach(verdict -> counts.put(verdict.label(), board.count(verdict)));
    json.putArray("items").addAll(board.reels().stream().map(ReelJson::summary).toList());
    return json;
  }

  public static ObjectNode write(Recorded recorded) {
    return write(recorded.reel()).put("added", recorded.added());
  }

  public static ObjectNode write(JudgedReel reel) {
    ObjectNode json = summary(reel);
    reel.reel().possible().stream().map(EventKind::label).forEach(json.putArray("possible")::add);
    json.set(
        "findings",
        ReportJson.write(MoistureCheck.report(List.of(reel.check()), reel.site())).get("findings"));
    json.putArray("history")
        .addAll(reel.reel().history().stream().map(entry -> entry(reel.reel(), entry)).toList());
    return json;
  }

  public static ObjectNode write(List<LotUse> uses) {
    ObjectNode json = object();
    ArrayNode items = json.putArray("items");
    for (LotUse use : uses) {
      ObjectNode item =
          entry(use.reel(), use.entry())
              .put("reel", use.reel().name())
              .put("reel_id", use.reel().id())
              .put("part", use.reel().data().part())
              .put("verdict", use.verdict().label());
      use.reasons().forEach(item.putArray("reasons")::add);
      items.add(item);
    }
    return json;
  }

  public static ObjectNode write(LogMerge.Counts counts, List<String> unread) {
    ObjectNode json =
        object()
            .put("reels_added", counts.reels())
            .put("events_added", counts.events())
            .put("events_known", counts.known());
    unread.forEach(json.putArray("unread_columns")::add);
    return json;
  }

  public static ObjectNode write(TrackerSettings settings) {
    SiteSettings site = settings.site();
    ObjectNode json =
        object()
            .put("zone", site.zone().getId())
            .put("pause_after_long_exposure", site.pauseAfterLongExposure())
            .put("trust_unverified", site.trustUnverified())
            .put("warning_minutes", site.warning().toMinutes());
    number(json, "room_temperature", settings.room().celsius());
    number(json, "room_humidity", settings.room().humidity());
    number(json, "cabinet_temperature", settings.cabinet().celsius());
    number(json, "cabinet_humidity", settings.cabinet().humidity());
    return json;
  }

  private static ObjectNode summary(JudgedReel reel) {
    ReelStatus status = reel.status();
    ObjectNode json = data(object().put("id", reel.id()), reel.data());
    Part part = reel.check().reel().part();
    text(json, "judged_by", part == null ? null : part.reference());
    text(json, "applied_level", reel.check().level());
    json.put("place", status.place().name().toLowerCase(Locale.ROOT))
        .put("verdict", status.verdict().label())
        .put("running", status.running());
    number(json, "exposure_h", status.exposure());
    number(json, "floor_life_h", status.floorLife());
    Deadline deadline = status.deadline();
    text(json, "deadline", deadline == null ? null : deadline.time());
    text(json, "dry_at", status.dryAt());
    status.obstacles().stream()
        .map(said -> said.message().text())
        .forEach(json.putArray("obstacles")::add);
    return json.put("next_step", status.nextStep());
  }

  private static ObjectNode data(ObjectNode json, ReelData data) {
    json.put("name", data.name()).put("part", data.part());
    text(json, "lot", data.lot());
    text(json, "date_code", data.dateCode());
    number(json, "quantity", data.quantity());
    text(json, "level", data.label().level());
    number(json, "floor_life", data.label().floorLife());
    return json;
  }

  private static ObjectNode entry(TrackedReel reel, ReelEntry entry) {
    ObjectNode json = object().put("id", entry.id());
    ReelData data = entry.data();
    if (data != null) {
      data(json.putObject("data"), data);
    }
    ReportedEvent event = entry.event();
    if (event != null) {
      json.put("event", event.kind().label()).put("time", event.when().toString());
      number(json, "temperature", event.celsius());
      number(json, "humidity", event.humidity());
      text(json, "design", event.design());
      number(json, "run", event.run());
      text(json, "note", event.note());
      Waiver waiver = event.waiver();
      if (waiver != null) {
        json.set("waiver", ReportJson.write(waiver));
        text(json, "waived", entry.waived());
      }
    }
    number(json, "corrects", entry.corrects());
    text(json, "reason", entry.reason());
    reel.correctionOf(entry).ifPresent(later -> json.put("corrected_by", later.id()));
    return json.put("by", entry.stamp().who()).put("at", entry.stamp().when().toString());
  }

  private static void text(ObjectNode json, String field, @Nullable Object value) {
    if (value != null && !value.toString().isEmpty()) {
      json.put(field, value.toString());
    }
  }

  private static void number(ObjectNode json, String field, @Nullable Number value) {
    if (value != null && Double.isFinite(value.doubleValue())) {
      json.set(field, DatasheetJson.number(value.doubleValue()));
    }
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
