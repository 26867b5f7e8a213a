package partproof.sourcing;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.text.Message;
import partproof.text.Text;

/**
 * What one supplier asks for a part.
 *
 * @param orderCode may be empty
 * @param currency an ISO 4217 code
 * @param prices the price of one piece, by the quantity from which it holds
 * @param multiple every order is a whole number of times this, as for full reels
 */
public record Offer(
    String supplier,
    String orderCode,
    String currency,
    NavigableMap<Long, BigDecimal> prices,
    long minimumOrder,
    long multiple,
    @Nullable Integer leadDays) {
  public Offer {
    if (supplier.isBlank() || prices.isEmpty()) {
      throw new BadInputException(Text.of("sourcing:offer.offer_needs_supplier_price"));
    }
    prices = Collections.unmodifiableNavigableMap(new TreeMap<>(prices));
  }

  /**
   * With the other's breaks among its own, and the MOQ, multiple and lead time that the other
   * states.
   */
  public Offer updatedBy(Offer other, boolean statesMinimum, boolean statesMultiple) {
    NavigableMap<Long, BigDecimal> all = new TreeMap<>(prices);
    all.putAll(other.prices);
    return new Offer(
        supplier,
        orderCode,
        currency,
        all,
        statesMinimum ? other.minimumOrder : minimumOrder,
        statesMultiple ? other.multiple : multiple,
        other.leadDays == null ? leadDays : other.leadDays);
  }

  /** A warning, if an order code means several parts. */
  public static Optional<String> sharedCode(String code, Collection<String> numbers) {
    return numbers.size() < 2
        ? Optional.empty()
        : Optional.of(Text.of("sourcing:offer.order_code_means_so", code, Message.all(numbers)));
  }

  /** Such as {@code 1: 0.08; 100: 0.05}, as it is typed. */
  public String describePrices() {
    return prices.entrySet().stream()
        .map(price -> price.getKey() + ": " + price.getValue().toPlainString())
        .collect(Collectors.joining("; "));
  }

  /** Such as {@code 10}, or {@code 4500, in multiples of 4500}. */
  public String describeMinimum() {
    return multiple == 1
        ? String.valueOf(minimumOrder)
        : Text.of("sourcing:offer.multiples", Math.max(minimumOrder, multiple), multiple);
  }

  public String describeLeadTime() {
    return leadDays == null ? "" : Text.of("sourcing:offer.days", leadDays);
  }
}
