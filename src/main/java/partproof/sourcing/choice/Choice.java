package partproof.sourcing.choice;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.report.Verdict;
import partproof.sourcing.Cost;
import partproof.sourcing.Costing;
import partproof.sourcing.Money;
import partproof.sourcing.compare.Comparison;
import partproof.sourcing.compare.Costs;
import partproof.sourcing.compare.Substitution;
import partproof.text.Message;

/**
 * The parts that might meet a need, the best first.
 *
 * @param original the part in use; null for a search alone
 * @param costs null in a comparison without a quantity
 * @param notes what the choice rests on, and what it left out
 */
public record Choice(
    @Nullable Part original, List<Candidate> ranked, @Nullable Costs costs, List<Message> notes) {

  /**
   * Sure fits lead: those with a price first, then by least change, then by cost. Those with the
   * fewest unknowns follow. Equals keep the order that they came in.
   */
  public static Choice of(
      @Nullable Part original, List<Candidate> found, @Nullable Costs costs, List<Message> notes) {
    Choice given = new Choice(original, found, costs, notes);
    Comparator<Candidate> order =
        Comparator.comparing((Candidate each) -> given.total(each.part()).isEmpty())
            .thenComparing(Candidate::outcome)
            .thenComparing(
                each -> given.total(each.part()).map(Money::amount).orElse(BigDecimal.ZERO));
    List<Candidate> ranked =
        Stream.concat(
                found.stream().filter(Candidate::surelyFits).sorted(order),
                found.stream()
                    .filter(each -> !each.surelyFits())
                    .sorted(
                        Comparator.comparing(Candidate::isRuledOut)
                            .thenComparingInt(
                                each ->
                                    each.isRuledOut() ? 0 : each.in(Point.Area.UNKNOWN).size())))
            .toList();
    return new Choice(original, ranked, costs, notes);
  }

  public static Choice of(Comparison comparison) {
    return of(
        comparison.parts().get(0),
        comparison.substitutions().stream()
            .sorted(Substitution.BEST_FIRST)
            .map(Candidate::of)
            .toList(),
        comparison.costs(),
        List.of());
  }

  public long fits() {
    return ranked.stream().filter(Candidate::surelyFits).count();
  }

  /** Empty if none surely fits, or if nothing tells apart those that meet a search. */
  public Optional<Candidate> recommended() {
    return ranked.stream()
        .findFirst()
        .filter(Candidate::surelyFits)
        .filter(first -> original != null || fits() == 1 || total(first.part()).isPresent());
  }

  /** The recommended one, else the nearest to a fit, unless that is ruled out. */
  public Optional<Candidate> leading() {
    return recommended()
        .or(() -> ranked.stream().findFirst().filter(first -> first.tone() == Verdict.UNKNOWN));
  }

  public Verdict verdict() {
    return recommended()
        .map(Candidate::tone)
        .orElse(ranked.stream().allMatch(Candidate::isRuledOut) ? Verdict.FAIL : Verdict.UNKNOWN);
  }

  public Message decision() {
    Optional<String> best = recommended().map(each -> each.part().number());
    if (best.isPresent()) {
      return original == null
          ? Message.of("sourcing.choice:choice.choose", best.get())
          : Message.of("sourcing.choice:choice.best_substitute", best.get());
    }
    if (fits() > 0) {
      return Message.of("sourcing.choice:choice.parts_meet_search_but", fits());
    }
    if (verdict() == Verdict.FAIL) {
      return original == null
          ? Message.of("sourcing.choice:choice.no_part_known_meet")
          : Message.of("sourcing.choice:choice.no_substitute_fits_keep", original.number());
    }
    return original == null
        ? Message.of("sourcing.choice:choice.cannot_tell_no_part")
        : Message.of("sourcing.choice:choice.cannot_tell_no_substitute");
  }

  /** Its cheapest order; empty without an offer. */
  public Optional<Cost> cost(Part part) {
    return costed(part).map(Costs.OfPart::best).map(Costing.Choice::cost);
  }

  /** In the one currency; empty without an offer or a rate. */
  public Optional<Money> total(Part part) {
    return costed(part).flatMap(Costs.OfPart::total);
  }

  private Optional<Costs.OfPart> costed(Part part) {
    return Stream.ofNullable(costs)
        .flatMap(all -> all.parts().stream())
        .filter(each -> each.part().number().equals(part.number()))
        .findFirst();
  }
}
