package partproof.sourcing.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.Costing;
import partproof.sourcing.ExchangeRate;
import partproof.sourcing.bom.BomLine;
import partproof.text.Message;

/** What a buyer must know of a quote. {@code needs} are in the order of its lines. */
record QuoteRules(String file, Quote quote, List<Need> needs, List<Quoting.Purchase> purchases) {
  static final String RATE = "quote.rate";
  private static final String PRICE = "quote.price";
  private static final String QUANTITY = "quote.quantity";
  private static final int FRESH_RATE_DAYS = 30;

  /** Each line that has no price or no clear count, and each substitute that is bought. */
  List<Finding> lines() {
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < needs.size(); i++) {
      Need need = needs.get(i);
      Stream.concat(price(need, quote.lines().get(i).state()).stream(), count(need.line()).stream())
          .forEach(
              finding ->
                  findings.add(
                      finding
                          .withRefs(need.line().designators())
                          .at(file, need.line().textLine())));
    }
    if (quote.complete()) {
      findings.add(
          purchases.isEmpty()
              ? Finding.of(
                      PRICE,
                      "BOM",
                      Verdict.UNKNOWN,
                      Message.of("sourcing.bom:matches.no_part_fitted"))
                  .lacking(Missing.Kind.INPUT, "fitted parts")
              : Finding.of(
                  PRICE,
                  "BOM",
                  Verdict.PASS,
                  Message.of("sourcing.quote:quote_rules.every_line_bought_price")));
    }
    purchases.stream()
        .flatMap(it -> it.need().substituteIn(it.offer()).stream())
        .map(Need.Alternative::comparison)
        .distinct()
        .forEach(findings::add);
    return findings;
  }

  private static Optional<Finding> price(Need need, Quote.State state) {
    BomLine line = need.line();
    Message doubt = need.own().doubt();
    if (state != Quote.State.NO_PRICE) {
      return Optional.of(doubt)
          .filter(it -> !it.isEmpty() && !need.own().offers().isEmpty())
          .map(
              it ->
                  Finding.of(PRICE, line.label(), Verdict.WARN, it)
                      .withFix(Message.of("sourcing.quote:quote_rules.make_line_number_order")));
    }
    if (need.pieces() == null) {
      return Optional.of(
          Finding.of(
                  PRICE,
                  line.label(),
                  Verdict.UNKNOWN,
                  Message.of(
                      "sourcing.quote:quote_rules.total_leaves_out_quantity",
                      line.name(),
                      line.quantity(),
                      line.place()))
              .withFix(Message.of("sourcing.bom:quantity_rule.write_whole_number_without"))
              .lacking(Missing.Kind.INPUT, "quantity"));
    }
    return Optional.of(
        Finding.of(
                PRICE,
                line.label(),
                Verdict.UNKNOWN,
                Message.of(
                        "sourcing.quote:quote_rules.no_offer_so_total",
                        line.name().isEmpty() ? line.label() : line.name())
                    .then(doubt))
            .withFix(Message.of("sourcing.quote:quote_rules.import_price_list_type"))
            .lacking(Missing.Kind.INPUT, "offer"));
  }

  private static Optional<Finding> count(BomLine line) {
    int listed = line.designators().size();
    return listed == 0 || listed == line.placements()
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                    QUANTITY,
                    line.label(),
                    Verdict.WARN,
                    Message.of(
                        "sourcing.bom:quantity_rule.miscounted",
                        line.placements(),
                        listed,
                        line.place()))
                .adding(Message.of("sourcing.quote:quote_rules.quote_takes_larger"))
                .withFix(
                    Message.of(
                        "sourcing.bom:quantity_rule.set_quantity_correct_designators", listed)));
  }

  /** The longest lead time, and the lines that depend on one supplier. */
  List<Finding> supply() {
    if (purchases.isEmpty()) {
      return List.of();
    }
    boolean stated = purchases.stream().allMatch(it -> it.offer().offer().leadDays() != null);
    List<Quote.Line> single = quote.singleSourced();
    List<String> refs =
        IntStream.range(0, needs.size())
            .filter(i -> Objects.equals(quote.lines().get(i).suppliers(), 1))
            .mapToObj(i -> needs.get(i).line().designators())
            .flatMap(List::stream)
            .toList();
    return List.of(
        Finding.of("quote.lead_time", "BOM", stated ? Verdict.PASS : Verdict.WARN, quote.leadTime())
            .withFix(
                stated
                    ? Message.NONE
                    : Message.of("sourcing.quote:quote_rules.ask_suppliers_add_lead")),
        single.isEmpty()
            ? Finding.of(
                "quote.source",
                "BOM",
                Verdict.PASS,
                Message.of("sourcing.quote:quote_rules.every_priced_line_two"))
            : Finding.of(
                    "quote.source",
                    "BOM",
                    Verdict.WARN,
                    Message.of(
                        "sourcing.quote:quote_rules.single", single.size(), Quote.labels(single)))
                .withFix(Message.of("sourcing.quote:quote_rules.get_second_offer_approve"))
                .withRefs(refs));
  }

  /** Each rate that was used, and each that is missing. */
  List<Finding> currencies(Costing costing, List<ExchangeRate> rates, LocalDate today) {
    List<Finding> findings = new ArrayList<>();
    for (ExchangeRate rate : rates) {
      boolean old = rate.date().plusDays(FRESH_RATE_DAYS).isBefore(today);
      Finding used =
          Finding.of(
              RATE,
              rate.from() + "/" + rate.to(),
              Verdict.PASS,
              Message.of("sourcing.quote:quote_rules.converted", rate.describe()));
      findings.add(
          old
              ? used.withVerdict(Verdict.WARN, used.message())
                  .adding(Message.of("sourcing.quote:quote_rules.over_days_ago", FRESH_RATE_DAYS))
                  .withFix(Message.of("sourcing.quote:quote_rules.enter_newer_exchange_rate"))
              : used);
    }
    purchases.stream()
        .map(Quoting.Purchase::choice)
        .flatMap(choice -> Stream.concat(choice.compared().stream(), choice.uncompared().stream()))
        .distinct()
        .sorted()
        .filter(currency -> !costing.reaches(currency))
        .forEach(
            currency ->
                findings.add(
                    Finding.of(
                            RATE,
                            currency + "/" + costing.currency(),
                            Verdict.WARN,
                            Message.of(
                                "sourcing.quote:quote_rules.no_exchange_rate_leads",
                                currency,
                                costing.currency()))
                        .withFix(
                            Message.of("sourcing.quote:quote_rules.enter_exchange_rate_date"))));
    return findings;
  }
}
