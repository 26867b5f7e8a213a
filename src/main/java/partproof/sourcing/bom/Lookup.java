package partproof.sourcing.bom;

import java.util.List;
import partproof.part.Revisions;

/** Asks the catalogue what a text of a BOM names. */
@FunctionalInterface
public interface Lookup {
  /** The parts that have it as their number, an alias or an order code. */
  List<Revisions> find(String text);

  /** The numbers of the parts that may have been meant by a text that names none. */
  default List<String> similar(String text) {
    return List.of();
  }
}
