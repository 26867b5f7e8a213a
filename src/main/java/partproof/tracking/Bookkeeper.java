package partproof.tracking;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.moisture.EventKind;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.report.Finding;
import partproof.report.Waiver;
import partproof.text.Message;
import partproof.text.Text;

/** Decides what a request adds to a reel's history: one entry, or none if it is a repeat. */
public final class Bookkeeper {
  /** The same event again within this time is a double tap, or a second person's scan. */
  private static final Duration REPEAT_WITHIN = Duration.ofSeconds(10);

  private final TrackedReel reel;
  private final @Nullable Part part;
  private final TrackerSettings settings;
  private final Stamp stamp;

  public Bookkeeper(TrackedReel reel, @Nullable Part part, TrackerSettings settings, Stamp stamp) {
    this.reel = reel;
    this.part = part;
    this.settings = settings;
    this.stamp = stamp;
  }

  public Optional<ReelEntry> record(ReportedEvent reported) {
    ReportedEvent event = checked(settings.withUsualClimate(reported), stamp.when());
    List<ReelEntry> events = reel.events();
    boolean repeat =
        reported.time() == null
            ? !events.isEmpty() && isDoubleTap(events.get(events.size() - 1), event)
            : events.stream()
                .anyMatch(
                    entry ->
                        entry.time().equals(event.when())
                            && entry.requireEvent().saysTheSameAs(event));
    return repeat ? Optional.empty() : Optional.of(admitted(ReelEntry.of(event, stamp)));
  }

  /** Refuses a request that bears the key of an earlier one, but says something else. */
  public void requireRepeatOf(ReelEntry earlier, ReportedEvent reported) {
    ReportedEvent first = earlier.requireEvent();
    ReportedEvent again = checked(settings.withUsualClimate(reported), first.when());
    if (!first.saysTheSameAs(again) || !first.when().equals(again.when())) {
      throw new BadInputException(
          Text.of("tracking:bookkeeper.form_key_already_recorded", first.describe()));
    }
  }

  /** Without a replacement, the event is struck out. */
  public Optional<ReelEntry> correct(
      long entryId, @Nullable ReportedEvent replacement, String reason) {
    String why = TrackerFields.required(Text.of("tracking:bookkeeper.reason_correction"), reason);
    ReelEntry wrong = event(reel, entryId);
    ReportedEvent right =
        replacement == null
            ? null
            : checked(
                replacement.waiver() == null
                    ? replacement.waivedBy(wrong.requireEvent().waiver())
                    : replacement,
                wrong.time());
    Optional<ReelEntry> earlier = reel.correctionOf(wrong);
    if (earlier.isPresent()) {
      if (earlier.get().reason().equals(why) && isSame(earlier.get().event(), right)) {
        return Optional.empty();
      }
      throw new BadInputException(
          Text.of("tracking:bookkeeper.entry_already_been_corrected", entryId, earlier.get().id()));
    }
    if (wrong.requireEvent().equals(right)) {
      throw new BadInputException(Text.of("tracking:bookkeeper.correction_changes_nothing"));
    }
    return Optional.of(
        admitted(
            new ReelEntry(ReelEntry.UNSTORED, null, right, wrong.waived(), entryId, why, stamp)));
  }

  public Optional<ReelEntry> amend(ReelData data, String reason) {
    String why = TrackerFields.required(Text.of("tracking:bookkeeper.reason_correction"), reason);
    return data.equals(reel.data())
        ? Optional.empty()
        : Optional.of(
            new ReelEntry(ReelEntry.UNSTORED, data, null, "", reel.dataEntry().id(), why, stamp));
  }

  /** The entry with this id, which must hold an event. */
  public static ReelEntry event(TrackedReel reel, long entryId) {
    return reel.history().stream()
        .filter(entry -> entry.id() == entryId && entry.event() != null)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("tracking:bookkeeper.reel_no_event_number", reel.name(), entryId)));
  }

  private static boolean isSame(@Nullable ReportedEvent one, @Nullable ReportedEvent other) {
    return Objects.equals(
        one == null ? null : one.waivedBy(null), other == null ? null : other.waivedBy(null));
  }

  private static boolean isDoubleTap(ReelEntry last, ReportedEvent event) {
    return last.requireEvent().saysTheSameAs(event)
        && Duration.between(last.time(), event.when()).compareTo(REPEAT_WITHIN) <= 0;
  }

  private ReportedEvent checked(ReportedEvent event, Instant ifUntimed) {
    Instant time =
        Objects.requireNonNullElse(event.time(), ifUntimed).truncatedTo(ChronoUnit.MILLIS);
    if (time.isAfter(stamp.when())) {
      throw new BadInputException(
          Text.of(
              "tracking:bookkeeper.future", settings.site().show(time), settings.site().zone()));
    }
    if (event.kind() == EventKind.BAKE_START && event.celsius() == null) {
      throw new BadInputException(Text.of("tracking:bookkeeper.bake_needs_temperature"));
    }
    if (!event.isUse() && (!event.design().isEmpty() || event.run() != null)) {
      throw new BadInputException(Text.of("tracking:bookkeeper.only_placed_reflowed_take"));
    }
    Waiver waiver = event.waiver();
    return event
        .at(time)
        .noting(TrackerFields.line(Text.of("tracking:bookkeeper.note"), event.note()))
        .waivedBy(
            waiver == null || !event.isUse()
                ? null
                : new Waiver(
                    TrackerFields.required(
                        Text.of("tracking:bookkeeper.waiver_name"), waiver.name()),
                    TrackerFields.required(
                        Text.of("tracking:bookkeeper.waiver_reason"), waiver.reason()),
                    null));
  }

  /** The entry as it is to be stored, if its place in the history is possible and allowed. */
  private ReelEntry admitted(ReelEntry entry) {
    TrackedReel after = reel.plus(entry);
    List<ReelEntry> events = after.events();
    after.reel(part, events);
    ReportedEvent event = entry.event();
    String obstacles =
        event == null ? "" : obstacles(entry, events.subList(0, events.indexOf(entry)));
    if (event != null && event.waiver() == null && !obstacles.isEmpty() && !isOnRecord(entry)) {
      throw new WaiverNeededException(reel.name(), obstacles);
    }
    String waived =
        event == null || event.waiver() == null
            ? ""
            : obstacles.isEmpty() ? entry.waived() : obstacles;
    return new ReelEntry(entry.id(), null, event, waived, entry.corrects(), entry.reason(), stamp);
  }

  /** Whether it corrects only the details of a use, such as its design, which needs no waiver. */
  private boolean isOnRecord(ReelEntry correction) {
    Long corrected = correction.corrects();
    if (corrected == null) {
      return false;
    }
    ReportedEvent before = event(reel, corrected).requireEvent();
    return before.kind() == correction.requireEvent().kind()
        && before.when().equals(correction.time());
  }

  private String obstacles(ReelEntry entry, List<ReelEntry> before) {
    List<Finding> obstacles = reel.obstacles(entry, before, part, settings.site());
    return Message.sentences(obstacles.stream().map(Finding::message).toList()).text();
  }
}
