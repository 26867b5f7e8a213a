package partproof.store.sourcing;

import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.sourcing.Offer;
import partproof.sourcing.SavedOffer;

@Entity(name = "offer")
public class OfferRow extends OfferTerms {
  OfferRow() {}

  OfferRow(@Nullable Long partId, String number, Offer offer, Stamp stamp) {
    super(partId, number, offer, stamp);
  }

  SavedOffer saved() {
    return saved(id);
  }
}
