package partproof.sourcing.bom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Key;
import partproof.part.passive.Passive;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** {@code bom.value}: a passive's number that orders something other than its line describes. */
final class ValueRule {
  private ValueRule() {}

  static List<Finding> check(Bom bom) {
    return bom.lines().stream()
        .filter(BomLine::fitted)
        .flatMap(line -> check(line).map(f -> f.at(bom.file(), line.textLine())).stream())
        .toList();
  }

  private static Optional<Finding> check(BomLine line) {
    return line.numberedPassives().stream().flatMap(ordered -> against(ordered, line)).findFirst();
  }

  private static Stream<Finding> against(Passive ordered, BomLine line) {
    Passive lands = Passive.onFootprint(ordered.category(), line.footprint());
    return Stream.concat(
            line.words().stream()
                .filter(cell -> !ordered.shortOf(asked(ordered, cell, line)).isEmpty()),
            Stream.of(line.footprint()).filter(cell -> !ordered.shortOf(lands).isEmpty()))
        .map(cell -> finding(ordered, cell, line));
  }

  private static Passive asked(Passive ordered, String cell, BomLine line) {
    // A zero-ohm link may well stand in an inductor's place, so the number's category comes first.
    Passive alike = Passive.described(ordered.category(), cell);
    return line.passiveCategory()
        .map(category -> Passive.described(category, cell))
        .filter(other -> alike.value().isEmpty() && other.value().isPresent())
        .orElse(alike);
  }

  private static Finding finding(Passive ordered, String cell, BomLine line) {
    Message message =
        Message.of(
            "sourcing.bom:value_rule.number_orders_but_line",
            ordered.describe(Key.MPN),
            ordered.describe(),
            cell);
    return Finding.of("bom.value", line.label(), Verdict.WARN, message)
        .withRefs(line.designators())
        .citing(ordered.first(Key.MPN).orElseThrow().mainEvidence())
        .withFix(Message.of("sourcing.bom:value_rule.correct_number_text_number"));
  }
}
