package partproof.store.sourcing;

import jakarta.persistence.Entity;
import java.time.Instant;
import partproof.part.Stamp;
import partproof.sourcing.RemovedOffer;

@Entity(name = "removed_offer")
public class RemovedOfferRow extends OfferTerms {
  long offerId;
  String removedBy;
  Instant removedAt;

  RemovedOfferRow() {}

  RemovedOfferRow(OfferRow row, Stamp removal) {
    super(row.partId, row.partNumber, row.saved().offer(), row.saved().stamp());
    offerId = row.id;
    removedBy = removal.who();
    removedAt = removal.when();
  }

  RemovedOffer removed() {
    return new RemovedOffer(saved(offerId), new Stamp(removedBy, removedAt));
  }
}
