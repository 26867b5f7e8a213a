package partproof.sourcing.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.report.Finding;
import partproof.sourcing.SavedOffer;
import partproof.sourcing.bom.BomLine;
import partproof.sourcing.bom.Match;

/**
 * A fitted line of a BOM, and where it can be bought.
 *
 * @param pieces for all the boards; null if its quantity cannot be read
 * @param substitutes the approved ones that fit, with their offers
 */
record Need(BomLine line, @Nullable Long pieces, LineOffers own, List<Alternative> substitutes) {
  /** An approved substitute, and how it compares with the line's part. */
  record Alternative(Finding comparison, List<SavedOffer> offers) {}

  static Need of(Match match, Batch batch, List<Alternative> substitutes, OfferBook book) {
    BomLine line = match.line();
    // Where the quantity is below the designators, buying by it would leave pads empty.
    int count = Math.max(line.placements(), line.designators().size());
    boolean read = count > 0 && (line.quantity().isEmpty() || line.statedCount().isPresent());
    return new Need(
        line, read ? batch.needed(count) : null, LineOffers.of(match, book), substitutes);
  }

  /** Its own part's first, so that a substitute wins no tie. */
  List<SavedOffer> offers() {
    return pieces == null
        ? List.of()
        : Stream.concat(
                own.offers().stream(), substitutes.stream().flatMap(it -> it.offers().stream()))
            .toList();
  }

  /** Empty if this offer is for its own part. */
  Optional<Alternative> substituteIn(SavedOffer offer) {
    return substitutes.stream()
        .filter(it -> it.offers().contains(offer) && !own.offers().contains(offer))
        .findFirst();
  }
}
