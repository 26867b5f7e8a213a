package partproof.pixel.board;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Point;

/**
 * LEDs that are alike in value, footprint and wiring, by the example of the first.
 *
 * @param value what {@code VALUE=PART} calls them
 * @param part the catalogue's, as {@code NUMBER@REVISION}; empty if there is none
 * @param mounting such as "on the back, shining through the board"; empty in a netlist
 * @param expected whose pins these are; a package family's if {@code fromSheet} is false
 * @param findings indexes of what the report says of their pinout and polarity
 */
public record LedKind(
    String value,
    String references,
    String example,
    String part,
    String mounting,
    List<Contact> pads,
    String expected,
    boolean fromSheet,
    List<Contact> pins,
    List<Integer> findings) {

  /**
   * A pad or a pin.
   *
   * @param at as seen from the lens, about the middle; null if that is not known
   */
  public record Contact(String name, String role, String net, @Nullable Point at) {}
}
