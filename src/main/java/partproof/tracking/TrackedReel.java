package partproof.tracking;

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
import partproof.moisture.ReelEvent;
import partproof.part.Part;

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
