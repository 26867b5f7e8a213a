package partproof.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import partproof.moisture.EventKind;

/**
 * The boards of one design that took parts from a reel at one time.
 *
 * @param design empty if no event names one
 * @param uses their placements and their passes through the oven, oldest first
 */
public record ReelBatch(TrackedReel reel, String design, List<ReelEntry> uses) {
  /** An event that names no design belongs to those that the boards' other events name. */
  public static List<ReelBatch> of(TrackedReel reel, Function<ReportedEvent, String> designOf) {
    List<ReelBatch> batches = new ArrayList<>();
    for (List<ReelEntry> uses : sameBoards(reel)) {
      Function<ReelEntry, String> named = use -> designOf.apply(use.requireEvent());
      List<String> designs =
          uses.stream().map(named).filter(name -> !name.isEmpty()).distinct().toList();
      for (String design : designs.isEmpty() ? List.of("") : designs) {
        batches.add(
            new ReelBatch(
                reel,
                design,
                uses.stream()
                    .filter(use -> List.of("", design).contains(named.apply(use)))
                    .toList()));
      }
    }
    return batches;
  }

  /** Empty if none of its uses is wanted. */
  public Optional<ReelBatch> keeping(Predicate<Long> firstId) {
    List<ReelEntry> kept = uses.stream().filter(use -> firstId.test(reel.firstId(use))).toList();
    return kept.isEmpty() ? Optional.empty() : Optional.of(new ReelBatch(reel, design, kept));
  }

  public Instant start() {
    return uses.get(0).time();
  }

  public Instant end() {
    return uses.get(uses.size() - 1).time();
  }

  /** Placements run up to a reflow, and further passes follow. A lone reflow stands by itself. */
  private static List<List<ReelEntry>> sameBoards(TrackedReel reel) {
    List<List<ReelEntry>> all = new ArrayList<>();
    List<ReelEntry> open = new ArrayList<>();
    for (ReelEntry entry : reel.events()) {
      if (entry.requireEvent().isUse()) {
        if (open.isEmpty() || !isPlacement(open.get(isPlacement(entry) ? open.size() - 1 : 0))) {
          open = new ArrayList<>();
          all.add(open);
        }
        open.add(entry);
      }
    }
    return all;
  }

  static boolean isPlacement(ReelEntry entry) {
    return entry.requireEvent().kind() == EventKind.PLACED;
  }
}
