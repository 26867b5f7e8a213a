package partproof.tracking;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.text.Text;

/**
 * One line of a reel's history: its own data, an event, or neither if it only strikes out another.
 *
 * @param waived what the event's waiver overrode; may be empty
 * @param corrects the entry whose place it takes
 * @param reason why it does
 * @param stamp who entered it, and when
 */
public record ReelEntry(
    long id,
    @Nullable ReelData data,
    @Nullable ReportedEvent event,
    String waived,
    @Nullable Long corrects,
    String reason,
    Stamp stamp) {
  /** The id of an entry that is not stored yet. It comes after all others. */
  public static final long UNSTORED = Long.MAX_VALUE;

  public static ReelEntry of(ReelData data, Stamp stamp) {
    return new ReelEntry(UNSTORED, data, null, "", null, "", stamp);
  }

  public static ReelEntry of(ReportedEvent event, Stamp stamp) {
    return new ReelEntry(UNSTORED, null, event, "", null, "", stamp);
  }

  /** Of an entry that has an event. */
  public ReportedEvent requireEvent() {
    return Objects.requireNonNull(event);
  }

  /** When it happened or, if it is no event, when it was entered. */
  public Instant time() {
    return event == null ? stamp.when() : event.when();
  }

  public String describe() {
    if (data != null) {
      return Text.of(
          corrects == null ? "tracking:reel_entry.received" : "tracking:reel_entry.data",
          data.describe());
    }
    return event == null ? Text.of("tracking:reel_entry.struck_out") : event.describe();
  }
}
