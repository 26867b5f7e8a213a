package partproof.pixel.controller.rules;

import java.util.List;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.SupplyRange;
import partproof.pixel.controller.ControllerOptions;
import partproof.report.Finding;
import partproof.report.LogicRule;
import partproof.report.Missing;
import partproof.report.Passing;
import partproof.report.SupplyRule;
import partproof.report.Verdict;
import partproof.text.Message;

/** The supply and the data level, which no controller's file shows. */
public final class LevelRules {
  /** A lower rail is more likely a mistake than one that the strip drops for its driver ICs. */
  private static final double LEAST_DROPPED_VOLTS = 9;

  private LevelRules() {}

  public static List<Finding> check(String subject, Part part, ControllerOptions options) {
    Double supply = options.number("supply", "V").orElse(null);
    Finding supplied =
        supply == null
            ? notGiven(
                    "supply",
                    subject,
                    Message.of("controller.rules:level_rules.file_does_not_show"))
                .withFix(Message.of("controller.rules:level_rules.give_supply_volts_such"))
                .passingWith(Passing.within(SupplyRange.of(part), "V"))
            : SupplyRule.check("controller.supply", subject, part, supply);
    boolean dropped = supply != null && mayBeDropped(supply, supplied, part);
    return List.of(
        dropped
            ? supplied
                .withVerdict(
                    Verdict.UNKNOWN,
                    supplied
                        .message()
                        .then(Message.of("controller.rules:level_rules.but_strip_may_feed")))
                .withFix(Message.of("controller.rules:level_rules.give_voltage_driver_vdd"))
                .lacking(Missing.Kind.OPTION, "supply")
            : supplied,
        options
            .number("logic", "V")
            .map(
                logic ->
                    LogicRule.check(
                        "controller.logic", subject, part, logic, dropped ? null : supply))
            .orElseGet(
                () ->
                    notGiven(
                            "logic",
                            subject,
                            Message.of("controller.rules:level_rules.file_does_not_show_2"))
                        .withFix(Message.of("controller.rules:level_rules.give_logic_volts_such"))
                        .passingWith(LogicRule.passing(part, supply))));
  }

  /** The rail of a 12 V strip is not what its 5 V driver ICs get. */
  private static boolean mayBeDropped(double supply, Finding supplied, Part part) {
    Figure most = supplied.limit().max();
    return supplied.verdict() == Verdict.FAIL
        && most != null
        && supply >= LEAST_DROPPED_VOLTS
        && supply > most.constant()
        && part.isDriver();
  }

  private static Finding notGiven(String option, String subject, Message says) {
    return Finding.of("controller." + option, subject, Verdict.UNKNOWN, says)
        .lacking(Missing.Kind.OPTION, option);
  }
}
