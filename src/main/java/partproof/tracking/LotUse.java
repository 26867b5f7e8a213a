package partproof.tracking;

import java.util.Comparator;
import java.util.List;

/** A placement or a reflow from a reel of a lot. */
public record LotUse(TrackedReel reel, ReelEntry entry) {
  /** Oldest first. */
  public static List<LotUse> of(List<TrackedReel> reels) {
    return reels.stream()
        .flatMap(reel -> reel.events().stream().map(entry -> new LotUse(reel, entry)))
        .filter(use -> use.entry().happening().isUse())
        .sorted(Comparator.comparing(use -> use.entry().time()))
        .toList();
  }
}
