package partproof.board.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One pad, or one pin of a netlist. Several pads of a component may share a name.
 *
 * @param name its number or letters; may be empty
 * @param net empty if it is on none
 * @param function the symbol's name for the pin, without KiCad's {@code _3} suffix; may be empty
 * @param at on the board, not in the footprint; null in a netlist
 * @param width of the box around it along the board's x, in mm; 0 if it is not known
 * @param height likewise, along y
 */
public record Pad(
    String name,
    String net,
    String function,
    @Nullable Point at,
    double width,
    double height,
    Side side) {
  private static final Pattern NUMBER = Pattern.compile("(?:P\\$)?(\\d{1,3})(?:[-_].*)?");

  /** The number in a pad's name, such as 2, 2-DOUT or P$2; 0 for a name of letters only. */
  public static int number(String name) {
    Matcher number = NUMBER.matcher(name);
    return number.matches() ? Integer.parseInt(number.group(1)) : 0;
  }

  /** A pin of a netlist. */
  public static Pad of(String name, String net, String function) {
    return new Pad(name, net, function, null, 0, 0, Side.UNKNOWN);
  }
}
