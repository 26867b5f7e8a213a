package partproof.production;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.moisture.Whereabouts;

/**
 * What to do with one reel before a build.
 *
 * @param quantity as received
 * @param exposureH on its clock when the build starts
 * @param reflowBy when its floor life would run out, once it is on the line
 * @param bake null unless the action is to bake
 * @param reasons why it may not be used as it is
 */
public record ReelPick(
    long id,
    String reel,
    String part,
    String lot,
    @Nullable Integer quantity,
    Whereabouts place,
    Action action,
    double exposureH,
    @Nullable Double floorLifeH,
    @Nullable Instant reflowBy,
    @Nullable Baking bake,
    String instruction,
    List<String> reasons) {

  /** From best to worst. */
  public enum Action {
    USE,
    /** Its bake has not ended by then. */
    WAIT,
    BAKE,
    /** The records cannot tell, and a bake would not settle it. */
    CHECK,
    REJECT
  }

  /** {@code onReel} is whether the tape and reel survive it. */
  public record Baking(double celsius, double hours, boolean onReel) {}

  /** Open reels come before sealed ones, and among them those with the least time left. */
  static final Comparator<ReelPick> FIRST_TO_USE =
      Comparator.comparing(ReelPick::action)
          .thenComparing(pick -> pick.place == Whereabouts.SEALED)
          .thenComparing(ReelPick::reflowBy, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparingLong(ReelPick::id);
}
