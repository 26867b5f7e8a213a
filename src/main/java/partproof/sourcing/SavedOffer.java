package partproof.sourcing;

import java.util.List;
import partproof.part.Stamp;

/** An offer in the catalogue. */
public record SavedOffer(long id, Offer offer, Stamp stamp) {
  /** Of a part's offers: the highest id, since an offer that replaces another gets a new one. */
  public static long version(List<SavedOffer> offers) {
    return offers.stream().mapToLong(SavedOffer::id).max().orElse(0);
  }
}
