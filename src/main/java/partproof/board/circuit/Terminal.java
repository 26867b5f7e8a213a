package partproof.board.circuit;

import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.text.Message;

/** A pad, with its component. */
public record Terminal(Component component, Pad pad) {
  public Message label() {
    return Message.of("board.circuit:terminal.pad", component.reference(), pad.name());
  }
}
