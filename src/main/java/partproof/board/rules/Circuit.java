package partproof.board.rules;

import java.util.Map;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Nets;
import partproof.board.level.Rails;
import partproof.board.model.Board;
import partproof.board.model.Component;

/** What any rule may ask of a board. A kind of part adds its own model by implementing this. */
public interface Circuit {
  Board board();

  Nets nets();

  Rails rails();

  Ties ties();

  /** The catalogue's parts that have no rules of their own kind, so the general ones judge them. */
  Map<Component, Fitted> others();
}
