package partproof.store;

import java.util.List;
import partproof.part.Part;

/** Parts to read, from the database or straight from the shipped records. */
public interface Catalogue {
  /** A part's revisions in the order of import, with people's edits; empty if it is unknown. */
  List<Part> revisions(String mpn);
}
