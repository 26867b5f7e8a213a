package partproof.sourcing;

import java.util.List;
import partproof.part.Stamp;

/**
 * A stored offer. {@code number} is what it sells: a part, a variant, or a number without a
 * datasheet.
 */
public record SavedOffer(long id, String number, Offer offer, Stamp stamp) {
  /** Of a part's offers: the highest id, since an offer that replaces another gets a new one. */
  public static long version(List<SavedOffer> offers) {
    return offers.stream().mapToLong(SavedOffer::id).max().orElse(0);
  }
}
