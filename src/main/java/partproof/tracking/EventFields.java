package partproof.tracking;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import partproof.moisture.EventKind;
import partproof.quantity.TypedTime;
import partproof.report.Waiver;
import partproof.text.Text;

/** An event from the fields of a request or the options of a command. */
public final class EventFields {
  public static final List<String> NAMES =
      List.of(
          "event",
          "time",
          "temperature",
          "humidity",
          "design",
          "run",
          "note",
          "waiver_name",
          "waiver_reason");

  private EventFields() {}

  public static ReportedEvent parse(Map<String, String> fields, ZoneId zone) {
    return over(
        ReportedEvent.of(TrackerFields.kind(fields.getOrDefault("event", ""))), fields, zone);
  }

  /** Fields that are not given stay. Another kind of event keeps only the time. */
  public static ReportedEvent corrected(
      ReportedEvent wrong, Map<String, String> fields, ZoneId zone) {
    String typed = fields.getOrDefault("event", "");
    EventKind kind = typed.isBlank() ? wrong.kind() : TrackerFields.kind(typed);
    return over(
        kind == wrong.kind() ? wrong : ReportedEvent.of(kind).at(wrong.time()), fields, zone);
  }

  /** The date on a bag; null if the text is empty. */
  public static @Nullable Instant sealed(String text, ZoneId zone) {
    return text.isBlank() ? null : TypedTime.parseDay(text, zone, null);
  }

  private static ReportedEvent over(ReportedEvent base, Map<String, String> fields, ZoneId zone) {
    UnaryOperator<String> text = field -> fields.getOrDefault(field, "").strip();
    String time = text.apply("time");
    Integer run = TrackerFields.count(Text.of("tracking:event_fields.run"), text.apply("run"));
    Long report = run == null ? null : Long.valueOf(run);
    Waiver waiver = new Waiver(text.apply("waiver_name"), text.apply("waiver_reason"), null);
    return new ReportedEvent(
        base.kind(),
        time.isEmpty()
            ? base.time()
            : base.kind() == EventKind.SEALED ? sealed(time, zone) : TypedTime.parse(time, zone),
        fields.containsKey("temperature")
            ? TrackerFields.celsius(text.apply("temperature"))
            : base.celsius(),
        fields.containsKey("humidity")
            ? TrackerFields.humidity(text.apply("humidity"))
            : base.humidity(),
        fields.getOrDefault("design", base.design()),
        fields.containsKey("run") ? report : base.run(),
        fields.getOrDefault("note", base.note()),
        waiver.name().isEmpty() && waiver.reason().isEmpty() ? base.waiver() : waiver);
  }
}
