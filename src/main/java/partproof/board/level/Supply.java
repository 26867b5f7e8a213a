package partproof.board.level;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Component;

/**
 * A component that sets the voltage of a net.
 *
 * @param inputs the nets that it takes its own power from
 * @param gives null if its voltage is not known
 * @param sure whether that is well enough founded to outrank the net's name
 */
public record Supply(
    Component component,
    Form form,
    String net,
    List<String> inputs,
    @Nullable Rail gives,
    boolean sure) {
  /** Where several agree on a rail, the first of these describes it. */
  public enum Form {
    LINEAR,
    SWITCHING,
    BATTERY,
    /** A connector whose voltage a standard sets. */
    INLET,
    /** A pin of a module or a header that is labelled with a voltage, and may as well take it. */
    LABELLED
  }

  public boolean isRegulator() {
    return form == Form.LINEAR || form == Form.SWITCHING;
  }
}
