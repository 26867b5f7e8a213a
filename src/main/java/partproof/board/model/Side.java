package partproof.board.model;

/** The face of the board that a pad or a component is on. */
public enum Side {
  FRONT,
  BACK,
  /** A plated hole. */
  BOTH,
  UNKNOWN
}
