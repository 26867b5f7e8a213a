package partproof.store.sourcing;

import jakarta.persistence.Entity;
import partproof.part.Stamp;
import partproof.sourcing.Offer;
import partproof.sourcing.SavedOffer;

@Entity(name = "offer")
public class OfferRow extends OfferTerms {
  OfferRow() {}

  OfferRow(long partId, Offer offer, Stamp stamp) {
    super(partId, offer, stamp);
  }

  SavedOffer saved() {
    return saved(id);
  }
}
