package partproof.sourcing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import partproof.input.BadInputException;
import partproof.text.Text;

/**
 * What it takes to get some pieces from one offer, in its currency, without tax or shipping.
 *
 * @param ordered more than were wanted if the minimum order or the first price break is higher
 */
public record Cost(Offer offer, long wanted, long ordered, BigDecimal unitPrice) {
  public static Cost of(Offer offer, long wanted) {
    if (wanted < 1) {
      throw new BadInputException(Text.of("sourcing:cost.quantity_must_more"));
    }
    long ordered = Math.max(wanted, Math.max(offer.minimumOrder(), offer.prices().firstKey()));
    return new Cost(
        offer,
        wanted,
        ordered,
        Objects.requireNonNull(offer.prices().floorEntry(ordered)).getValue());
  }

  /** The lowest total in each currency, in order of currency. Currencies are never compared. */
  public static List<Cost> cheapest(List<Offer> offers, long wanted) {
    Map<String, Cost> lowest = new TreeMap<>();
    for (Offer offer : offers) {
      lowest.merge(
          offer.currency(),
          of(offer, wanted),
          (one, other) -> other.total().compareTo(one.total()) < 0 ? other : one);
    }
    return List.copyOf(lowest.values());
  }

  /** Exact, not rounded to a coin. */
  public BigDecimal total() {
    return unitPrice.multiply(BigDecimal.valueOf(ordered));
  }

  /** A larger order from the same offer that costs less in all. */
  public Optional<Cost> cheaperInBulk() {
    return offer.prices().tailMap(ordered, false).keySet().stream()
        .map(quantity -> of(offer, quantity))
        .filter(larger -> larger.total().compareTo(total()) < 0)
        .min(Comparator.comparing(Cost::total));
  }

  /** Such as {@code 4.50 USD (90 at 0.05)}. */
  public String describe() {
    BigDecimal total = total().stripTrailingZeros();
    return Text.of(
        "sourcing:cost.total",
        total.setScale(Math.max(2, total.scale())).toPlainString(),
        offer.currency(),
        ordered,
        unitPrice.toPlainString());
  }

  /** Such as {@code Acme A-77, lead time 14 days}. */
  public String seller() {
    String lead = offer.describeLeadTime();
    String seller = (offer.supplier() + " " + offer.orderCode()).strip();
    return lead.isEmpty() ? seller : Text.of("sourcing:cost.with_lead_time", seller, lead);
  }

  /** With the larger order that would cost less, if there is one. */
  public String advice() {
    return cheaperInBulk()
        .map(larger -> Text.of("sourcing:cost.or_larger", describe(), larger.describe()))
        .orElseGet(this::describe);
  }
}
