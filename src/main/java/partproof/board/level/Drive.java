package partproof.board.level;

import org.jspecify.annotations.Nullable;

/**
 * The high level that reaches a pixel's input.
 *
 * @param source a sentence on where it comes from
 * @param rail the net that the level follows; empty if it follows none
 * @param level null if it is not known
 * @param doubt a sentence on a buffer that is itself driven too low; may be empty
 */
public record Drive(String source, String rail, @Nullable Voltage level, String doubt) {
  static Drive unknown(String why) {
    return new Drive(why, "", null, "");
  }

  boolean saysAnything() {
    return level != null || !rail.isEmpty();
  }
}
