package partproof.board.level;

import org.jspecify.annotations.Nullable;
import partproof.board.model.Component;

/**
 * A diode, a switch or a small resistor, through which one rail supplies another.
 *
 * @param drop null if it is not known
 */
public record Feed(Component component, String from, String to, @Nullable Voltage drop) {
  Feed reversed() {
    return new Feed(component, to, from, drop);
  }
}
