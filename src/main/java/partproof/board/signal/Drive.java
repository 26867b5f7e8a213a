package partproof.board.signal;

import org.jspecify.annotations.Nullable;
import partproof.board.level.Voltage;
import partproof.text.Message;

/**
 * The high level that reaches an input.
 *
 * @param source a sentence on where it comes from
 * @param rail the net that the level follows; empty if it follows none
 * @param level null if it is not known
 * @param pullUpOhms of the resistors that alone lift the line; 0 if it is driven high
 */
public record Drive(Message source, String rail, @Nullable Voltage level, double pullUpOhms) {
  public Drive(Message source, String rail, @Nullable Voltage level) {
    this(source, rail, level, 0);
  }

  static Drive unknown(Message why) {
    return new Drive(why, "", null);
  }

  boolean saysAnything() {
    return level != null || !rail.isEmpty();
  }
}
