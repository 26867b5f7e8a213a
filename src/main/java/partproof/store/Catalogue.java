package partproof.store;

import java.util.List;
import partproof.part.Part;

/** Parts to read, from the database or straight from the shipped records. */
public interface Catalogue {
  /**
   * A part's shipped revisions, then the others in the order of import, with people's edits; empty
   * if it is unknown.
   */
  List<Part> revisions(String mpn);

  /** For each number, in the order given. */
  default List<List<Part>> revisions(List<String> mpns) {
    return mpns.stream().map(this::revisions).toList();
  }
}
