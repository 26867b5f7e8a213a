package partproof.sourcing;

import partproof.part.Stamp;

/** An offer that can be restored, under the id that it had, and who removed it. */
public record RemovedOffer(SavedOffer saved, Stamp removal) {
  /** Such as {@code Acme A-77, 1: 0.08 USD}. */
  public String describe() {
    Offer offer = saved.offer();
    return "%s, %s %s"
        .formatted(
            (offer.supplier() + " " + offer.orderCode()).strip(),
            offer.describePrices(),
            offer.currency());
  }
}
