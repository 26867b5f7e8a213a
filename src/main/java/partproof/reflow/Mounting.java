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

  /** Whether it is no part, or hardware that either a BOM or a board often leaves out. */
  public static boolean isSeldomListed(String designator, String words) {
    List<String> designators = List.of(designator);
    return isBare(designators, designator + " " + words)
        || LoadWords.found("seldom_listed", words)
        || LoadWords.designate("seldom_listed", designators);
  }

  /** Whether the designators are those of chips, transistors or diodes. */
  public static boolean isSemiconductor(List<String> designators) {
    return LoadWords.designate("semiconductor", designators);
  }

  /** Whether they are those of connectors or switches, whose sheets no rule of a circuit reads. */
  public static boolean isMechanical(List<String> designators) {
    return LoadWords.designate("mechanical", designators);
  }

  private static boolean isBare(List<String> designators, String words) {
    return LoadWords.found("no_part", words)
        || LoadWords.designate("no_part", designators)
        || LoadWords.designate("bare_unless_ordered", designators);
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
        && (byPads == NO_PART || isBare(designators, name) || isBare(designators, footprint))) {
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
