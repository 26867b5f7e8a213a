package partproof.board.signal;

import java.util.List;
import java.util.stream.Stream;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.text.Message;

/**
 * The way that a signal takes to an input, followed backwards.
 *
 * @param outputs the pads that drive it, from the last buffer back to where the trail ends
 * @param inverters those of their chips that invert it
 * @param fault why no signal gets through, as a sentence; empty if one does
 */
public record Route(List<Terminal> outputs, List<Component> inverters, Message fault, Message fix) {
  static Route from(Terminal origin) {
    return cut(origin, Message.NONE, Message.NONE);
  }

  static Route cut(Terminal at, Message fault, Message fix) {
    return new Route(List.of(at), List.of(), fault, fix);
  }

  Route through(Terminal output, boolean inverting) {
    return new Route(
        Stream.concat(Stream.of(output), outputs.stream()).toList(),
        inverting
            ? Stream.concat(Stream.of(output.component()), inverters.stream()).toList()
            : inverters,
        fault,
        fix);
  }

  public boolean isCut() {
    return !fault.isEmpty();
  }

  public boolean isInverted() {
    return inverters.size() % 2 == 1;
  }

  /** The pad on the input's own signal. */
  public Terminal feeder() {
    return outputs.get(0);
  }

  /** A controller's or a connector's pad, or that of the part where the trail ends. */
  public Terminal origin() {
    return outputs.get(outputs.size() - 1);
  }
}
