package partproof.tracking;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import partproof.moisture.EventKind;
import partproof.report.Waiver;
import partproof.text.Message;

/**
 * An event as a person reports it.
 *
 * @param time null for now or, in a correction, for the time that it had; never null once stored
 * @param design what was built, for {@code placed} and {@code reflowed}; may be empty
 * @param run the number of the saved report on the reflow run
 * @param waiver needed to build from a reel that fails or is unknown
 */
public record ReportedEvent(
    EventKind kind,
    @Nullable Instant time,
    @Nullable Double celsius,
    @Nullable Double humidity,
    String design,
    @Nullable Long run,
    String note,
    @Nullable Waiver waiver) {
  /** Now, with nothing more said. */
  public static ReportedEvent of(EventKind kind) {
    return new ReportedEvent(kind, null, null, null, "", null, "", null);
  }

  public ReportedEvent at(@Nullable Instant when) {
    return new ReportedEvent(kind, when, celsius, humidity, design, run, note, waiver);
  }

  public ReportedEvent in(@Nullable Double temperature, @Nullable Double relativeHumidity) {
    return new ReportedEvent(kind, time, temperature, relativeHumidity, design, run, note, waiver);
  }

  public ReportedEvent building(String name, @Nullable Long report) {
    return new ReportedEvent(kind, time, celsius, humidity, name, report, note, waiver);
  }

  public ReportedEvent noting(String text) {
    return new ReportedEvent(kind, time, celsius, humidity, design, run, text, waiver);
  }

  public ReportedEvent waivedBy(@Nullable Waiver decision) {
    return new ReportedEvent(kind, time, celsius, humidity, design, run, note, decision);
  }

  /** Whether parts of the reel go on to boards. */
  public boolean isUse() {
    return kind == EventKind.PLACED || kind == EventKind.REFLOWED;
  }

  /** Of a stored event. */
  public Instant when() {
    return Objects.requireNonNull(time);
  }

  /** Such as {@code bake start, 70 °C}. */
  public String describe() {
    return Message.list(
            List.of(
                kind.describe(),
                celsius == null
                    ? ""
                    : Message.of("tracking:reported_event.celsius", TrackerFields.show(celsius)),
                humidity == null
                    ? ""
                    : Message.of("tracking:reported_event.humidity", TrackerFields.show(humidity)),
                design.isEmpty() ? "" : Message.of("tracking:reported_event.design", design),
                run == null ? "" : Message.of("tracking:reported_event.run", run)))
        .text();
  }

  boolean saysTheSameAs(ReportedEvent other) {
    return at(null).waivedBy(null).equals(other.at(null).waivedBy(null));
  }
}
