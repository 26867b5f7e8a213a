package partproof.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.SupplyRange;
import partproof.text.Message;

/** A supply voltage against a part's ratings and its operating range. */
public final class SupplyRule {
  /** How far from a lone typical supply is still taken to be that supply. */
  private static final double TYPICAL_SPREAD = 0.1;

  /** This far under its least supply, as a 12 V part on 5 V is, a part does not run. */
  private static final double DARK_BELOW = 0.6;

  private SupplyRule() {}

  public static Finding check(String rule, String subject, Part part, double volts) {
    Optional<Parameter> operating = SupplyRange.operating(part);
    Optional<Parameter> rating = part.parameter(Key.RATING_SUPPLY);
    List<Finding> findings = new ArrayList<>();
    operating.ifPresent(
        p -> findings.add(Readings.judge(p, r -> within(rule, subject, r, volts, false))));
    rating.ifPresent(
        p -> findings.add(Readings.judge(p, r -> within(rule, subject, r, volts, true))));
    if (findings.isEmpty()) {
      return Readings.missing(rule, subject, Key.ELECTRICAL_SUPPLY)
          .judging(part)
          .passingWith(Passing.allowing("V", volts));
    }
    Finding worst = Readings.worst(findings);
    List<Bounds> all =
        Stream.concat(operating.stream(), rating.stream()).map(p -> p.reading().bounds()).toList();
    // A rating from -0.5 V says what the part survives, not what it runs on.
    boolean hasFloor = all.stream().anyMatch(b -> b.min() != null && b.min().constant() > 0);
    boolean hasCeiling = all.stream().anyMatch(b -> b.max() != null);
    boolean typical =
        all.stream()
            .anyMatch(
                b -> b.typ() != null && Math.abs(volts / b.typ().constant() - 1) <= TYPICAL_SPREAD);
    if (worst.verdict() == Verdict.PASS && !typical && !(hasFloor && hasCeiling)) {
      return worst
          .withVerdict(
              Verdict.UNKNOWN,
              Message.of("report:supply_rule.no_whole_range", Figure.format(volts)))
          .withFix(Message.of("report:supply_rule.ask_for_range"))
          .lacking(Missing.Kind.VALUE, Key.ELECTRICAL_SUPPLY.id())
          .judging(part)
          .passingWith(Passing.allowing("V", volts));
    }
    Figure floor = worst.limit().min();
    boolean harmed =
        rating
            .filter(
                p ->
                    p.readings().stream()
                        .map(r -> r.bounds().max())
                        .allMatch(most -> most != null && volts > most.constant()))
            .isPresent();
    return harmed || (floor != null && volts < floor.constant() * DARK_BELOW)
        ? worst.breaks()
        : Effects.ifTaken(worst, part, Key.ELECTRICAL_SUPPLY, List.of(volts));
  }

  private static Finding within(
      String rule, String subject, Reading reading, double volts, boolean rating) {
    Bounds bounds = reading.bounds();
    Double margin = bounds.margin(volts);
    boolean outside = margin != null && margin < 0;
    String found = Figure.format(volts);
    String range = bounds.describe("V");
    Message message;
    if (margin == null) {
      message = Message.of("report:supply_rule.only_typical_supply", found, range);
    } else if (rating) {
      message =
          outside
              ? Message.of("report:supply_rule.outside_ratings", found, range)
              : Message.of("report:supply_rule.within_ratings", found, range);
    } else {
      message =
          outside
              ? Message.of("report:supply_rule.outside_operating_range", found, range)
              : Message.of("report:supply_rule.within_operating_range", found, range);
    }
    return Finding.of(rule, subject, outside ? Verdict.FAIL : Verdict.PASS, message)
        .measured(volts, bounds, margin, "V")
        .withFix(outside ? Message.of("report:supply_rule.supply_with", range) : Message.NONE);
  }
}
