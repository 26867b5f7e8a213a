package partproof.reflow;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Key;
import partproof.part.Part;

/** Whether something on a board goes through the oven. In doubt it does, so its limits count. */
public enum Mounting {
  REFLOWED,
  THROUGH_HOLE,
  /** A hole, a fiducial or bare copper. */
  NO_PART;

  /** A pin header or a test point. A module on a header's footprint is told by its designator. */
  public static boolean isPlainContact(List<String> designators, String name, String footprint) {
    return LoadWords.found("contact", name)
        || LoadWords.designate("contact", designators)
        || (LoadWords.found("header", footprint) && LoadWords.designate("header", designators));
  }

  /**
   * By a board's pads, or else by the name of the footprint or the package.
   *
   * @param ordered whether it has a maker's number or an order code
   * @param byPads what a board's pads show; null if there are none to look at
   */
  public static Mounting of(
      List<String> designators,
      String name,
      String footprint,
      boolean ordered,
      @Nullable Part part,
      @Nullable Mounting byPads) {
    if (part == null
        && !ordered
        && (byPads == NO_PART
            || LoadWords.found("no_part", name)
            || LoadWords.found("no_part", footprint)
            || LoadWords.designate("no_part", designators)
            || LoadWords.designate("bare_unless_ordered", designators))) {
      return NO_PART;
    }
    String lands =
        footprint.isEmpty() && part != null
            ? part.sheet().value(Key.PACKAGE_NAME).orElse("")
            : footprint;
    boolean named = LoadWords.found("through_hole", lands) && !LoadWords.found("surface", lands);
    if (byPads == THROUGH_HOLE) {
      // Lands for a reverse-mounted LED are often plated through, to be soldered from either side.
      boolean surfaceLed =
          part != null
              && part.category().isLighting()
              && Double.isFinite(ReflowWindow.peak(part))
              && !named;
      return surfaceLed ? REFLOWED : THROUGH_HOLE;
    }
    return named && byPads != REFLOWED ? THROUGH_HOLE : REFLOWED;
  }
}
