package partproof.sourcing.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.report.Report;
import partproof.sourcing.Brief;
import partproof.sourcing.Money;
import partproof.sourcing.bom.BomLine;
import partproof.text.Message;

/**
 * What a BOM costs, without tax or shipping: the {@code read} of a quote's report.
 *
 * @param lines the fitted ones, in the BOM's order
 * @param totals what is paid in each currency
 * @param total all of it in one currency; null if nothing has a price or a rate is missing
 * @param complete false if a line has no price
 * @param notFitted the labels of the other lines
 */
public record Quote(
    long builds,
    BigDecimal attrition,
    boolean complete,
    Map<String, BigDecimal> totals,
    @Nullable Money total,
    List<Line> lines,
    List<String> notFitted) {

  /** What becomes of a line. */
  public enum State {
    PRICED,
    NO_PRICE,
    /** A hole, a fiducial or bare copper. */
    NOTHING_TO_BUY
  }

  /**
   * One line. The fields from {@code number} on are null unless it is priced.
   *
   * @param needed null if its quantity cannot be read
   * @param number what is ordered, which may be an approved substitute
   * @param bought lines that share an order have its surplus on the first of them
   * @param suppliers how many offer its part or an approved substitute
   */
  public record Line(
      String designators,
      String name,
      State state,
      @Nullable Long needed,
      @Nullable String number,
      @Nullable Boolean substitute,
      @Nullable String supplier,
      @Nullable String code,
      @Nullable Long bought,
      @Nullable BigDecimal unitPrice,
      @Nullable BigDecimal total,
      @Nullable String currency,
      @Nullable Integer leadDays,
      @Nullable Integer suppliers) {

    static Line without(BomLine line, State state, @Nullable Long needed) {
      return new Line(
          line.label(),
          line.name(),
          state,
          needed,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null);
    }

    /** Of a priced line. */
    Money money() {
      return new Money(Objects.requireNonNull(total), Objects.requireNonNull(currency));
    }

    /** Such as {@code WS2815 (D9)}. */
    String label() {
      return name.isEmpty() ? designators : name + " (" + designators + ")";
    }
  }

  public static Quote of(Report report) {
    return Json.bind(report.read(), Quote.class);
  }

  public List<Line> with(State state) {
    return lines.stream().filter(line -> line.state() == state).toList();
  }

  /** The priced lines, by supplier in any letter case. */
  public Map<String, List<Line>> bySupplier() {
    Map<String, List<Line>> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    with(State.PRICED)
        .forEach(
            line ->
                all.computeIfAbsent(
                        Objects.requireNonNull(line.supplier()), name -> new ArrayList<>())
                    .add(line));
    return all;
  }

  /** The sentence that heads it. It always says what its total leaves out. */
  public Message headline() {
    List<Line> unpriced = with(State.NO_PRICE);
    if (totals.isEmpty()) {
      return Message.of("sourcing.quote:quote.no_line_price_so");
    }
    Message sum =
        total == null
            ? Message.all(describe(totals))
            : Message.of(
                "sourcing.quote:quote.sum", total.rounded().toString(), perBuild(total).toString());
    return complete
        ? Message.of("sourcing.quote:quote.complete", builds, sum)
        : Message.of("sourcing.quote:quote.incomplete", builds, sum, unpriced.size(), lines.size());
  }

  Message leadTime() {
    List<Line> priced = with(State.PRICED);
    OptionalInt longest =
        priced.stream().map(Line::leadDays).filter(Objects::nonNull).mapToInt(days -> days).max();
    List<Line> silent = priced.stream().filter(line -> line.leadDays() == null).toList();
    if (longest.isEmpty()) {
      return Message.of("sourcing.quote:quote.no_offer_chosen_states");
    }
    List<Line> slowest =
        priced.stream()
            .filter(line -> Objects.equals(line.leadDays(), longest.getAsInt()))
            .toList();
    return Message.of("sourcing.quote:quote.longest_lead_time", longest.getAsInt(), labels(slowest))
        .then(
            silent.isEmpty()
                ? Message.NONE
                : Message.of("sourcing.quote:quote.none_stated", labels(silent)));
  }

  List<Line> singleSourced() {
    return lines.stream().filter(line -> Objects.equals(line.suppliers(), 1)).toList();
  }

  static Message labels(List<Line> lines) {
    return Brief.of(lines.stream().map(Line::label).toList());
  }

  /** Of priced lines, by currency. */
  static Map<String, BigDecimal> sums(List<Line> lines) {
    Map<String, BigDecimal> sums = new TreeMap<>();
    lines.stream()
        .map(Line::money)
        .forEach(money -> sums.merge(money.currency(), money.amount(), BigDecimal::add));
    return sums;
  }

  static List<String> describe(Map<String, BigDecimal> sums) {
    return sums.entrySet().stream()
        .map(sum -> new Money(sum.getValue(), sum.getKey()).rounded().toString())
        .toList();
  }

  private Money perBuild(Money all) {
    int places = 4;
    return new Money(
        all.amount().divide(BigDecimal.valueOf(builds), places, RoundingMode.HALF_UP),
        all.currency());
  }
}
