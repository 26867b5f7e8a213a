package partproof.sourcing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.text.Text;

/**
 * What it takes to get some pieces from one offer, in its currency, without tax or shipping.
 *
 * @param ordered more than were wanted for the minimum order, the order multiple or a price break
 */
public record Cost(Offer offer, long wanted, long ordered, BigDecimal unitPrice) {
  /** The smallest order that is enough and allowed. */
  public static Cost of(Offer offer, long wanted) {
    if (wanted < 1) {
      throw new BadInputException(Text.of("sourcing:cost.quantity_must_more"));
    }
    long least = Math.max(wanted, Math.max(offer.minimumOrder(), offer.prices().firstKey()));
    long ordered = (least + offer.multiple() - 1) / offer.multiple() * offer.multiple();
    return new Cost(
        offer,
        wanted,
        ordered,
        Objects.requireNonNull(offer.prices().floorEntry(ordered)).getValue());
  }

  /** The order that is enough and costs least, which may be a larger one. */
  public static Cost lowest(Offer offer, long wanted) {
    Cost smallest = of(offer, wanted);
    return smallest.cheaperInBulk().orElse(smallest);
  }

  /** Exact, not rounded to a coin. */
  public BigDecimal total() {
    return unitPrice.multiply(BigDecimal.valueOf(ordered));
  }

  public Money money() {
    return new Money(total(), offer.currency());
  }

  /** A larger order from the same offer that costs less in all. */
  public Optional<Cost> cheaperInBulk() {
    return offer.prices().tailMap(ordered, false).keySet().stream()
        .map(quantity -> of(offer, quantity))
        .map(larger -> new Cost(offer, wanted, larger.ordered, larger.unitPrice))
        .filter(larger -> larger.total().compareTo(total()) < 0)
        .min(Comparator.comparing(Cost::total));
  }

  /** Such as {@code 4.50 USD (90 at 0.05)}. */
  public String describe() {
    return Text.of("sourcing:cost.total", money().toString(), ordered, unitPrice.toPlainString());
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
