package partproof.pixel.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.board.PlacedFinding;
import partproof.board.circuit.Identity;
import partproof.board.circuit.NetNames;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Bounds;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Pin.Role;
import partproof.part.SupplyRange;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.Roles;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.RevisionRule;
import partproof.report.SupplyRule;
import partproof.report.Verdict;

/** The voltage of each catalogue part's rail against its operating range and ratings. */
final class RailRule {
  private static final String RULE = "board.supply";

  private RailRule() {}

  static List<PlacedFinding> check(PixelCircuit circuit, Rails rails) {
    Map<List<String>, Finding> judged = new HashMap<>();
    List<PlacedFinding> marked =
        new ArrayList<>(
            PlacedFinding.grouped(
                circuit.pixels(),
                circuit.board(),
                pixel ->
                    judged.computeIfAbsent(
                        List.of(
                            pixel.supply(),
                            pixel.net(Role.GND),
                            pixel.part().map(Part::reference).orElse("")),
                        key ->
                            judge(pixel.identity(), pixel.supply(), rails.across(pixel), rails))));
    Map<Finding, List<Component>> others = new LinkedHashMap<>();
    circuit
        .others()
        .forEach(
            (component, identity) ->
                other(component, identity, rails)
                    .ifPresent(
                        finding ->
                            others
                                .computeIfAbsent(finding, key -> new ArrayList<>())
                                .add(component)));
    others.forEach(
        (finding, components) ->
            marked.add(PlacedFinding.at(components, finding, circuit.board())));
    return marked;
  }

  /** Empty for a part that has no supply, such as a plain LED. */
  private static Optional<Finding> other(Component component, Identity identity, Rails rails) {
    Part part = identity.part().chosen();
    if (part.parameter("rating.supply").isEmpty() && SupplyRange.operating(part).isEmpty()) {
      return Optional.empty();
    }
    List<Integer> numbers =
        part.sheet().pins().stream()
            .filter(pin -> pin.role() == Role.VDD)
            .map(Pin::number)
            .toList();
    List<Pad> named =
        component.pads().stream()
            .filter(pad -> pad.function().matches("(?i)V(?:CC|DD|\\+)"))
            .toList();
    List<Finding> each =
        (named.isEmpty()
                ? component.pads().stream()
                    .filter(pad -> numbers.contains(Roles.number(pad.name())))
                : named.stream())
            .map(Pad::net)
            .distinct()
            .map(net -> judge(identity, net, rails.of(net), rails))
            .toList();
    if (each.isEmpty()) {
      return Optional.of(
          Finding.of(
                  RULE, "", Verdict.UNKNOWN, "Which pad supplies " + part.mpn() + " is not known.")
              .withFix("Type in its pins on the part's page."));
    }
    Finding worst = Readings.worst(each);
    return Optional.of(
        Readings.agree(each)
            ? worst
            : worst.withVerdict(
                Verdict.UNKNOWN,
                worst.message().text()
                    + " But it has several supplies, and the range may be another's."));
  }

  private static Finding judge(
      @Nullable Identity identity, String net, Optional<Voltage> voltage, Rails rails) {
    if (NetNames.isGround(net) && voltage.filter(volts -> volts.low() > 0).isEmpty()) {
      return Finding.of(RULE, "", Verdict.UNKNOWN, "The supply pad is on " + net + ".")
          .withFix("Mend the polarity first.");
    }
    if (voltage.isEmpty()) {
      Bounds range = identity == null ? Bounds.NONE : SupplyRange.of(identity.part().chosen());
      return Finding.of(
              RULE,
              "",
              Verdict.UNKNOWN,
              rails.whyUnknown(net)
                  + (range.isEmpty() ? "" : " The part takes " + range.describe("V") + "."))
          .withFix(net.isEmpty() ? "" : "Give it with " + Rails.option(net) + ".");
    }
    Voltage volts = voltage.get();
    if (identity == null) {
      return Finding.of(
              RULE,
              "",
              Verdict.UNKNOWN,
              net + " is " + volts + ", and without a sheet the LED's range is not known.")
          .withFix(PartRule.NAME_IT);
    }
    List<Finding> findings =
        RevisionRule.check(identity.part(), part -> List.of(within(part, net, volts)));
    Finding own = findings.get(0);
    return findings.stream()
        .skip(1)
        .reduce(
            own,
            (sum, other) ->
                sum.withVerdict(
                        sum.verdict().worse(Verdict.WARN),
                        sum.message().text() + " " + other.message().text())
                    .withFix((sum.fix().text() + " " + other.fix().text()).strip()));
  }

  private static Finding within(Part part, String net, Voltage volts) {
    Finding full = SupplyRule.check(RULE, "", part, volts.high());
    Finding flat = SupplyRule.check(RULE, "", part, volts.low());
    String where = part.mpn() + " on " + net + ": ";
    if (flat.verdict() == Verdict.FAIL && full.verdict() == Verdict.PASS) {
      return flat.withVerdict(
          Verdict.WARN, where + "as the battery runs down, " + flat.message().text());
    }
    Finding worst = Readings.worst(List.of(full, flat));
    return worst.withVerdict(worst.verdict(), where + worst.message().text());
  }
}
