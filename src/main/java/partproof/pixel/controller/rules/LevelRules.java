package partproof.pixel.controller.rules;

import java.util.List;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.pixel.controller.ControllerOptions;
import partproof.report.Finding;
import partproof.report.LogicRule;
import partproof.report.SupplyRule;
import partproof.report.Verdict;

/** The supply and the data level, which no controller's file shows. */
public final class LevelRules {
  /** Under this, a rail is more likely too high than meant to be dropped. */
  private static final double LEAST_DROPPED_VOLTS = 9;

  private LevelRules() {}

  public static List<Finding> check(String subject, Part part, ControllerOptions options) {
    Double supply = options.number("supply", "V").orElse(null);
    Finding supplied =
        supply == null
            ? notGiven("controller.supply", subject, "the pixels' supply", "--supply", "5")
            : SupplyRule.check("controller.supply", subject, part, supply);
    boolean dropped = supply != null && mayBeDropped(supply, supplied, part);
    return List.of(
        dropped
            ? supplied
                .withVerdict(
                    Verdict.UNKNOWN,
                    supplied.message().text()
                        + " But a strip may feed its driver ICs through a resistor or regulator.")
                .withFix("Give the voltage at the driver's VDD pin, with --supply.")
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
                        "controller.logic",
                        subject,
                        "the data level, or whether there is a level shifter",
                        "--logic",
                        "3.3")));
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

  private static Finding notGiven(
      String rule, String subject, String what, String flag, String example) {
    return Finding.of(rule, subject, Verdict.UNKNOWN, "The file does not show " + what + ".")
        .withFix("Give it with " + flag + ", in volts, such as " + example + ".");
  }
}
