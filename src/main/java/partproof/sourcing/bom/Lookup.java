package partproof.sourcing.bom;

import java.util.List;
import partproof.part.Revisions;

/** Asks the catalogue what a text of a BOM names. */
@FunctionalInterface
public interface Lookup {
  /**
   * What a text names.
   *
   * @param parts those that have it as their number, an alias or an order code
   * @param similar the numbers of parts that may have been meant
   */
  record Answer(List<Revisions> parts, List<String> similar) {}

  Answer find(String text);
}
