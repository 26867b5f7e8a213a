package partproof.board.circuit;

import partproof.part.Revisions;

/** The catalogue's part that a component is, and what said so. */
public record Identity(Revisions part, By by) {
  /** The surest first. */
  public enum By {
    CHOICE,
    CODE,
    VALUE,
    FOOTPRINT
  }
}
