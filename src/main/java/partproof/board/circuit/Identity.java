package partproof.board.circuit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.PadLayout;
import partproof.part.Pin.Role;
import partproof.part.Revisions;
import partproof.pixel.board.circuit.Roles;

/**
 * The catalogue's part that a component is, and what said so.
 *
 * @param pins from pin 1 on; empty if the sheet leaves one out or disputes one
 * @param layout null if it is not known
 */
public record Identity(Revisions part, By by, List<Role> pins, @Nullable PadLayout layout) {
  /** The surest first. */
  public enum By {
    CHOICE,
    CODE,
    VALUE,
    FOOTPRINT
  }

  static Identity of(Revisions part, By by) {
    return new Identity(
        part, by, Roles.of(part.chosen()), PadLayout.of(part.chosen()).orElse(null));
  }
}
