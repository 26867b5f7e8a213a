package partproof.sourcing.bom;

import java.util.List;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.sourcing.compare.Substitution;

/** What a BOM check asks of the catalogue. */
public interface Lookup {
  /** The parts that have it as their number, an alias or an order code. */
  List<Revisions> find(String text);

  /** Whether only a person's word ties the text to its part. */
  default boolean isAccepted(String text) {
    return false;
  }

  /** The numbers of the parts that may have been meant by a text that names none. */
  List<String> similar(String text);

  /** By the rules for their category. */
  Substitution compare(Part original, Part substitute);
}
