package partproof.sourcing;

import partproof.part.Stamp;

/** An offer in the catalogue. */
public record SavedOffer(long id, Offer offer, Stamp stamp) {}
