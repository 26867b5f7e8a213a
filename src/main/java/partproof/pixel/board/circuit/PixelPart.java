package partproof.pixel.board.circuit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Identity;
import partproof.part.PadLayout;
import partproof.part.Pin.Role;
import partproof.part.Revisions;

/**
 * The catalogue's part that a pixel is, with what the rules need of its package.
 *
 * @param pins from pin 1 on; empty if the sheet leaves one out or disputes one
 * @param layout null if it is not known
 */
public record PixelPart(
    Revisions part, Identity.By by, List<Role> pins, @Nullable PadLayout layout) {
  /** Whether a person chose it or a code orders it. A value is often only a family's name. */
  public boolean isCertain() {
    return by == Identity.By.CHOICE || by == Identity.By.CODE;
  }
}
