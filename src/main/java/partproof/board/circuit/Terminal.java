package partproof.board.circuit;

import partproof.board.model.Component;
import partproof.board.model.Pad;

/** A pad, with its component. */
public record Terminal(Component component, Pad pad) {
  @Override
  public String toString() {
    return component.reference() + " pad " + pad.name();
  }
}
