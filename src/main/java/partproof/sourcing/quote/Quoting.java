package partproof.sourcing.quote;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.json.Json;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.sourcing.Cost;
import partproof.sourcing.Costing;
import partproof.sourcing.ExchangeRate;
import partproof.sourcing.ExchangeRates;
import partproof.sourcing.Money;
import partproof.sourcing.Offer;
import partproof.sourcing.SavedOffer;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomLine;
import partproof.sourcing.bom.Match;
import partproof.sourcing.bom.Substitute;
import partproof.text.Message;

/** Buys each line of a BOM from the one offer and order size that cost least. */
public final class Quoting {
  private final BomCheck check;
  private final Batch batch;
  private final List<Need> needs = new ArrayList<>();
  private final List<Finding> unfit = new ArrayList<>();
  private final Costing costing;

  /** By the index of the need. */
  private final Map<Integer, Purchase> purchases = new TreeMap<>();

  /** A line's share of an order. */
  record Purchase(
      Need need, SavedOffer offer, Costing.Choice choice, long bought, BigDecimal unitPrice) {}

  private record Rates(List<ExchangeRate> rates) {}

  /** {@code currency} is as typed, and may be blank. */
  public Quoting(
      BomCheck check, Batch batch, OfferBook book, ExchangeRates rates, String currency) {
    this.check = check;
    this.batch = batch;
    Map<String, List<Need.Alternative>> approved = new HashMap<>();
    for (Match match : check.matches()) {
      if (match.line().fitted()) {
        Part part = match.part() == null ? null : match.part().chosen();
        needs.add(
            Need.of(
                match,
                batch,
                part == null
                    ? List.of()
                    : approved.computeIfAbsent(
                        part.orderedReference(), key -> alternatives(part, book)),
                book));
      }
    }
    costing =
        Costing.of(rates, currency, needs.stream().map(need -> terms(need.offers())).toList());
    choose();
    shareOrders();
  }

  /** {@code today} tells which rates are old. */
  public Report report(LocalDate today) {
    List<Quote.Line> lines = IntStream.range(0, needs.size()).mapToObj(this::line).toList();
    Map<String, BigDecimal> totals =
        Quote.sums(lines.stream().filter(line -> line.state() == Quote.State.PRICED).toList());
    Quote quote =
        new Quote(
            batch.builds(),
            batch.attrition(),
            lines.stream().noneMatch(line -> line.state() == Quote.State.NO_PRICE),
            totals,
            total(totals).orElse(null),
            lines,
            check.bom().lines().stream()
                .filter(line -> !line.fitted())
                .map(BomLine::label)
                .toList());
    List<ExchangeRate> rates =
        costing.ratesFrom(
            purchases.values().stream().flatMap(it -> it.choice().compared().stream()));
    QuoteRules rules =
        new QuoteRules(check.bom().file(), quote, needs, List.copyOf(purchases.values()));
    List<Finding> findings =
        Stream.of(
                rules.lines(),
                rules.supply(),
                rules.currencies(costing, rates, today),
                unfit,
                check.unread())
            .flatMap(List::stream)
            .map(
                finding -> finding.location() == null ? finding.at(check.bom().file(), 0) : finding)
            .toList();
    return new Report(Json.tree(quote), List.of(), findings)
        .withRead(new Rates(rates))
        .withRead(check.bom().notes());
  }

  /** No approval makes a part fit, so one that fails is not bought. */
  private List<Need.Alternative> alternatives(Part original, OfferBook book) {
    List<Need.Alternative> fitting = new ArrayList<>();
    for (Substitute substitute : check.substitutesFor(original)) {
      Finding comparison = check.compare(original, substitute);
      if (comparison.verdict() == Verdict.FAIL) {
        unfit.add(
            comparison
                .withVerdict(Verdict.WARN, comparison.message())
                .adding(Message.of("sourcing.quote:quoting.quote_leaves_out")));
      } else {
        fitting.add(new Need.Alternative(comparison, LineOffers.of(substitute.part(), book)));
      }
    }
    return fitting;
  }

  /** Lines with the same offers are one need, as in a BOM with a row for each designator. */
  private void choose() {
    Map<List<Long>, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < needs.size(); i++) {
      alike
          .computeIfAbsent(
              needs.get(i).offers().stream().map(SavedOffer::id).toList(), ids -> new ArrayList<>())
          .add(i);
    }
    alike.remove(List.of());
    for (List<Integer> group : alike.values()) {
      List<SavedOffer> offers = needs.get(group.get(0)).offers();
      Costing.Choice choice = costing.cheapest(terms(offers), pieces(group)).orElseThrow();
      SavedOffer chosen = offers.get(terms(offers).indexOf(choice.cost().offer()));
      group.forEach(
          i -> purchases.put(i, new Purchase(needs.get(i), chosen, choice, 0, BigDecimal.ZERO)));
    }
  }

  /** Lines that came to the same offer meet its minimum and its breaks together. */
  private void shareOrders() {
    for (List<Integer> group :
        purchases.keySet().stream()
            .collect(Collectors.groupingBy(i -> purchase(i).offer().id()))
            .values()) {
      Cost cost = Cost.lowest(purchase(group.get(0)).offer().offer(), pieces(group));
      long surplus = cost.ordered() - cost.wanted();
      for (int i : group) {
        Purchase it = purchase(i);
        purchases.put(
            i,
            new Purchase(
                it.need(),
                it.offer(),
                it.choice(),
                pieces(List.of(i)) + surplus,
                cost.unitPrice()));
        surplus = 0;
      }
    }
  }

  private Purchase purchase(int index) {
    return Objects.requireNonNull(purchases.get(index));
  }

  private long pieces(List<Integer> group) {
    return group.stream()
        .map(i -> Objects.requireNonNull(needs.get(i).pieces()))
        .reduce(0L, Math::addExact);
  }

  private Quote.Line line(int index) {
    Need need = needs.get(index);
    Purchase purchase = purchases.get(index);
    if (purchase == null) {
      return Quote.Line.without(
          need.line(),
          need.line().isNoPart() ? Quote.State.NOTHING_TO_BUY : Quote.State.NO_PRICE,
          need.pieces());
    }
    Offer offer = purchase.offer().offer();
    return new Quote.Line(
        need.line().label(),
        need.line().name(),
        Quote.State.PRICED,
        need.pieces(),
        purchase.offer().number(),
        need.substituteIn(purchase.offer()).isPresent(),
        offer.supplier(),
        offer.orderCode(),
        purchase.bought(),
        purchase.unitPrice(),
        purchase.unitPrice().multiply(BigDecimal.valueOf(purchase.bought())),
        offer.currency(),
        offer.leadDays(),
        (int)
            need.offers().stream()
                .map(it -> it.offer().supplier().toUpperCase(Locale.ROOT))
                .distinct()
                .count());
  }

  private Optional<Money> total(Map<String, BigDecimal> totals) {
    List<Optional<Money>> converted =
        totals.entrySet().stream()
            .map(sum -> costing.convert(new Money(sum.getValue(), sum.getKey())))
            .toList();
    return converted.stream()
        .flatMap(Optional::stream)
        .map(Money::amount)
        .reduce(BigDecimal::add)
        .filter(sum -> converted.stream().allMatch(Optional::isPresent))
        .map(sum -> new Money(sum, costing.currency()).rounded());
  }

  private static List<Offer> terms(List<SavedOffer> offers) {
    return offers.stream().map(SavedOffer::offer).toList();
  }
}
