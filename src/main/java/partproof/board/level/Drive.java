package partproof.board.level;

import org.jspecify.annotations.Nullable;
import partproof.text.Message;

/**
 * The high level that reaches an input.
 *
 * @param source a sentence on where it comes from
 * @param rail the net that the level follows; empty if it follows none
 * @param level null if it is not known
 * @param doubt a sentence on a buffer that is itself driven too low; may be empty
 */
public record Drive(Message source, String rail, @Nullable Voltage level, Message doubt) {
  public Drive(Message source, String rail, @Nullable Voltage level) {
    this(source, rail, level, Message.NONE);
  }

  static Drive unknown(Message why) {
    return new Drive(why, "", null);
  }

  boolean saysAnything() {
    return level != null || !rail.isEmpty();
  }
}
