package partproof.sourcing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadFieldException;
import partproof.text.Message;
import partproof.text.Text;

/**
 * Chooses what to buy: the one offer and order size that cost least.
 *
 * @param currency what costs are compared in; empty if there is no offer at all
 */
public record Costing(ExchangeRates rates, String currency) {
  public static final String CURRENCY = "currency";

  /**
   * The order for one need.
   *
   * @param converted its total in the costing's currency; null if no rate leads there
   * @param compared the currencies of the offers that it was chosen from
   * @param uncompared those of the other offers, which no rate joins to it
   */
  public record Choice(
      Cost cost, @Nullable Money converted, List<String> compared, List<String> uncompared) {}

  /**
   * For several needs, each with its offers.
   *
   * @param asked as typed. If blank, it is the currency in which the most needs can be costed
   * @throws BadFieldException if some need has offers, but none that can be had in the asked
   *     currency
   */
  public static Costing of(ExchangeRates rates, String asked, List<List<Offer>> needs) {
    List<List<String>> offered =
        needs.stream().map(Costing::currencies).filter(some -> !some.isEmpty()).toList();
    if (asked.isBlank()) {
      return offered.stream()
          .flatMap(List::stream)
          .distinct()
          .sorted()
          .map(currency -> new Costing(rates, currency))
          .max(
              Comparator.comparingLong(
                      (Costing it) -> offered.stream().filter(it::reachesAny).count())
                  .thenComparingLong(
                      it -> offered.stream().filter(some -> some.contains(it.currency)).count()))
          .orElse(new Costing(rates, ""));
    }
    Costing costing =
        new Costing(rates, BadFieldException.at(CURRENCY, () -> OfferText.currency(asked)));
    List<String> lacking =
        offered.stream()
            .filter(some -> !costing.reachesAny(some))
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .toList();
    if (!lacking.isEmpty()) {
      throw new BadFieldException(
          CURRENCY,
          Text.of(
              "sourcing:costing.no_rate",
              Message.either(lacking),
              costing.currency,
              lacking.get(0)));
    }
    return costing;
  }

  /**
   * Empty if there is no offer. Of equal totals, the shorter lead time wins, and then the earlier
   * offer.
   */
  public Optional<Choice> cheapest(List<Offer> offers, long wanted) {
    List<String> offered = currencies(offers);
    if (offered.isEmpty()) {
      return Optional.empty();
    }
    Costing within =
        reachesAny(offered) ? this : of(rates, "", offers.stream().map(List::of).toList());
    Map<Boolean, List<String>> reached =
        offered.stream().collect(Collectors.partitioningBy(within::reaches));
    return offers.stream()
        .filter(offer -> within.reaches(offer.currency()))
        .map(offer -> Cost.lowest(offer, wanted))
        .min(
            Comparator.comparing((Cost cost) -> within.convert(cost.money()).orElseThrow().amount())
                .thenComparing(
                    cost -> Objects.requireNonNullElse(cost.offer().leadDays(), Integer.MAX_VALUE)))
        .map(
            cost ->
                new Choice(
                    cost,
                    convert(cost.money()).orElse(null),
                    reached.getOrDefault(true, List.of()),
                    reached.getOrDefault(false, List.of())));
  }

  /** Empty without a rate. */
  public Optional<Money> convert(Money money) {
    return rates.convert(money, currency);
  }

  /** The rates that lead from these currencies to its own. */
  public List<ExchangeRate> ratesFrom(Stream<String> currencies) {
    return currencies
        .distinct()
        .sorted()
        .flatMap(other -> rates.between(other, currency).stream())
        .toList();
  }

  /** Whether it can convert from this currency. */
  public boolean reaches(String other) {
    return other.equals(currency) || rates.between(other, currency).isPresent();
  }

  private boolean reachesAny(List<String> currencies) {
    return currencies.stream().anyMatch(this::reaches);
  }

  private static List<String> currencies(List<Offer> offers) {
    return offers.stream().map(Offer::currency).distinct().sorted().toList();
  }
}
