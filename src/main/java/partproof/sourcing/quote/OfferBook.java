package partproof.sourcing.quote;

import java.util.List;
import partproof.sourcing.SavedOffer;

/**
 * What a quote asks of the stored offers. Letter case and the kind of dash do not count in a name.
 */
public interface OfferBook {
  /**
   * It knows the texts of the BOM's lines, their parts, and the numbers that their order codes
   * sell.
   */
  List<SavedOffer> forNumber(String number);

  List<SavedOffer> withCode(String code);

  boolean same(String one, String other);
}
