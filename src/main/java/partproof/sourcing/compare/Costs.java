package partproof.sourcing.compare;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.sourcing.Cost;
import partproof.sourcing.Costing;
import partproof.sourcing.ExchangeRate;
import partproof.sourcing.Money;
import partproof.sourcing.Offer;
import partproof.text.Text;

/** What one quantity of each compared part costs. */
public record Costs(long quantity, Costing costing, List<OfPart> parts) {
  /**
   * One part's costs. If it has no offer, the list is empty and {@code best} is null.
   *
   * @param cheapest the lowest in each currency
   * @param best the lowest of those that the rates let be compared
   */
  public record OfPart(Part part, List<Cost> cheapest, Costing.@Nullable Choice best) {
    Optional<Cost> in(String currency) {
      return cheapest.stream().filter(cost -> cost.offer().currency().equals(currency)).findFirst();
    }

    /** Its lowest total in the costing's currency; empty without an offer or a rate. */
    public Optional<Money> total() {
      return Optional.ofNullable(best).map(Costing.Choice::converted);
    }
  }

  /** {@code offers} has a list for each part. */
  public static Costs of(
      List<Part> parts, List<List<Offer>> offers, long quantity, Costing costing) {
    return new Costs(
        quantity,
        costing,
        IntStream.range(0, parts.size())
            .mapToObj(
                i ->
                    new OfPart(
                        parts.get(i),
                        inEachCurrency(offers.get(i), quantity, costing),
                        costing.cheapest(offers.get(i), quantity).orElse(null)))
            .toList());
  }

  private static List<Cost> inEachCurrency(List<Offer> offers, long quantity, Costing costing) {
    return offers.stream()
        .collect(Collectors.groupingBy(Offer::currency, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(some -> costing.cheapest(some, quantity).orElseThrow().cost())
        .toList();
  }

  public String heading() {
    return Text.of("sourcing.compare:costs.cost", quantity);
  }

  /** Such as {@code 60.00 CNY (200 at 0.3) = 8.40 USD}. */
  public String describe(Cost cost) {
    return converted(cost).map(money -> cost.describe() + " = " + money).orElseGet(cost::describe);
  }

  /** Empty if it is in the costing's currency already, or if no rate leads there. */
  Optional<Money> converted(Cost cost) {
    return costing
        .convert(cost.money())
        .filter(money -> !money.currency().equals(cost.offer().currency()))
        .map(Money::rounded);
  }

  public List<ExchangeRate> rates() {
    return costing.ratesFrom(currencies().stream());
  }

  /** A sentence for each rate that was used, and for each that is missing. */
  public List<String> notes() {
    return currencies().stream()
        .filter(currency -> !currency.equals(costing.currency()))
        .map(
            currency ->
                costing
                    .rates()
                    .between(currency, costing.currency())
                    .map(rate -> Text.of("sourcing.compare:costs.converted", rate.describe()))
                    .orElseGet(
                        () ->
                            Text.of(
                                "sourcing.compare:costs.not_compared_no_exchange",
                                currency,
                                costing.currency())))
        .toList();
  }

  List<String> currencies() {
    return parts.stream()
        .flatMap(part -> part.cheapest().stream())
        .map(cost -> cost.offer().currency())
        .distinct()
        .sorted()
        .toList();
  }
}
