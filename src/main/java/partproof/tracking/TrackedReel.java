package partproof.tracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.EventKind;
import partproof.moisture.EventOrder;
import partproof.moisture.Reel;
import partproof.moisture.ReelCheck;
import partproof.moisture.ReelEvent;
import partproof.moisture.SiteSettings;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Waiver;
import partproof.text.Text;

/**
 * A reel in the tracker.
 *
 * @param history in the order of entry, with what was corrected since
 */
public record TrackedReel(long id, List<ReelEntry> history) {
  public TrackedReel {
    history = List.copyOf(history);
  }

  /** As last corrected. */
  public ReelData data() {
    return Objects.requireNonNull(dataEntry().data());
  }

  public String name() {
    return data().name();
  }

  /** The entry that took this one's place, if any did. */
  public Optional<ReelEntry> correctionOf(ReelEntry entry) {
    return history.stream()
        .filter(other -> Objects.equals(other.corrects(), entry.id()))
        .findFirst();
  }

  /** An entry's note, its waiver, and what it corrects or was corrected by. */
  public List<String> remarks(ReelEntry entry) {
    List<String> remarks = new ArrayList<>();
    ReportedEvent event = entry.event();
    if (event != null && !event.note().isEmpty()) {
      remarks.add(event.note());
    }
    Waiver waiver = event == null ? null : event.waiver();
    if (waiver != null) {
      remarks.add(
          waiver.describe() + (entry.waived().isEmpty() ? "" : " (" + entry.waived() + ")"));
    }
    Long corrects = entry.corrects();
    if (corrects != null) {
      remarks.add(Text.of("tracking:tracked_reel.corrects_no", corrects, entry.reason()));
    }
    correctionOf(entry)
        .ifPresent(later -> remarks.add(Text.of("tracking:tracked_reel.void_see_no", later.id())));
    return remarks;
  }

  /** The id that it had before any correction. */
  public long firstId(ReelEntry entry) {
    return history.stream()
        .filter(earlier -> Objects.equals(entry.corrects(), earlier.id()))
        .findFirst()
        .map(this::firstId)
        .orElse(entry.id());
  }

  /** The events that count, oldest first. Among those of one time, a correction keeps its place. */
  public List<ReelEntry> events() {
    Map<Long, Long> slots = new HashMap<>();
    Map<Long, ReelEntry> inForce = new TreeMap<>();
    for (ReelEntry entry : history) {
      long slot = slots.getOrDefault(entry.corrects(), entry.id());
      slots.put(entry.id(), slot);
      inForce.put(slot, entry);
    }
    return inForce.values().stream()
        .filter(entry -> entry.event() != null)
        // A bag's date may be typed after its opening, and be the same.
        .sorted(
            Comparator.comparing(ReelEntry::time)
                .thenComparing(entry -> entry.requireEvent().kind() != EventKind.SEALED))
        .toList();
  }

  /** What can be recorded next. */
  public List<EventKind> possible() {
    return EventOrder.possibleAfter(clockEvents(events()));
  }

  /** For the clock. An order that cannot have happened is refused. */
  public Reel reel(@Nullable Part part) {
    return reel(part, events());
  }

  Reel reel(@Nullable Part part, List<ReelEntry> events) {
    return new Reel(name(), part, data().label(), clockEvents(events));
  }

  /** What stands against a use of the reel after these events. */
  List<Finding> obstacles(
      ReelEntry use, List<ReelEntry> before, @Nullable Part part, SiteSettings site) {
    ReportedEvent event = use.requireEvent();
    // Boards that hold its parts go through the oven whatever became of the leftovers.
    boolean boards = before.stream().anyMatch(entry -> entry.requireEvent().isUse());
    if (!event.isUse() || (boards && event.kind() == EventKind.REFLOWED)) {
      return List.of();
    }
    // With the room that it is used in, and as an open reel even if nobody recorded its opening.
    List<ReelEntry> inRoom = new ArrayList<>(before);
    inRoom.add(
        ReelEntry.of(
            ReportedEvent.of(EventKind.FLOOR)
                .at(event.when())
                .in(event.celsius(), event.humidity()),
            use.stamp()));
    return ReelCheck.at(reel(part, inRoom), site, event.when()).status().obstacles();
  }

  TrackedReel plus(ReelEntry entry) {
    return new TrackedReel(id, Stream.concat(history.stream(), Stream.of(entry)).toList());
  }

  ReelEntry dataEntry() {
    return history.stream()
        .filter(entry -> entry.data() != null)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static List<ReelEvent> clockEvents(List<ReelEntry> events) {
    return events.stream()
        .map(ReelEntry::requireEvent)
        .map(
            event ->
                new ReelEvent(
                    event.when(),
                    event.kind(),
                    event.celsius(),
                    event.humidity(),
                    "",
                    event.design()))
        .toList();
  }
}
