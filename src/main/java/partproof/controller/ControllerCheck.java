package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.report.Finding;
import partproof.report.LogicRule;
import partproof.report.Report;
import partproof.report.RevisionRule;
import partproof.report.SupplyRule;
import partproof.report.Verdict;

/** Checks a controller's configuration against a part. */
public final class ControllerCheck {
  private static final String ALL = "all outputs";

  /** Under this, a rail is more likely too high than meant to be dropped. */
  private static final double LEAST_DROPPED_VOLTS = 9;

  private ControllerCheck() {}

  /** Without a part, the report only says what the file sends. */
  public static Report run(InputFile file, @Nullable Revisions part, ControllerOptions options) {
    List<Output> outputs = WledReader.read(file, options);
    List<Finding> findings;
    if (outputs.isEmpty()) {
      findings =
          List.of(
              Finding.of(
                  "controller.outputs",
                  ALL,
                  Verdict.UNKNOWN,
                  "The file has no single-wire output, so nothing was checked."));
    } else if (part == null) {
      findings =
          List.of(
              Finding.of(
                      "controller.part",
                      ALL,
                      Verdict.UNKNOWN,
                      "No part was named, so nothing was checked.")
                  .withFix("Name the part, with --part."));
    } else {
      findings = RevisionRule.check(part, revision -> judge(outputs, revision, options));
    }
    return new Report(
        OutputsJson.write(outputs),
        part == null ? List.of() : List.of(part.chosen().reference()),
        findings);
  }

  private static List<Finding> judge(List<Output> outputs, Part part, ControllerOptions options) {
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      String subject = "output " + (i + 1);
      findings.addAll(PulseRule.check(subject, output, part));
      findings.add(ResetRule.check(subject, output, part));
      findings.addAll(PeriodRule.check(subject, output, part).stream().toList());
      findings.addAll(ProtocolRule.check(subject, output, part));
      findings.add(CurrentRule.check(subject, output, part));
      findings.addAll(FrameRateRule.check(subject, output, part).stream().toList());
    }
    Double supply = options.supply();
    Double logic = options.logic();
    Finding supplied =
        supply == null
            ? notGiven("controller.supply", "the pixels' supply", "--supply 5")
            : SupplyRule.check("controller.supply", ALL, part, supply);
    boolean dropped = supply != null && mayBeDropped(supply, supplied, part);
    findings.add(
        dropped
            ? supplied
                .withVerdict(
                    Verdict.UNKNOWN,
                    supplied.message()
                        + " But a strip may feed its driver ICs through a resistor or regulator.")
                .withFix("Give the voltage at the driver's VDD pin, with --supply.")
            : supplied);
    findings.add(
        logic == null
            ? notGiven(
                "controller.logic",
                "the data level, or whether there is a level shifter",
                "--logic 3.3")
            : LogicRule.check("controller.logic", ALL, part, logic, dropped ? null : supply));
    return findings;
  }

  /** The rail of a 12 V strip is not what its 5 V driver ICs get. */
  private static boolean mayBeDropped(double supply, Finding supplied, Part part) {
    Figure most = supplied.limit().max();
    return supplied.verdict() == Verdict.FAIL
        && most != null
        && supply >= LEAST_DROPPED_VOLTS
        && supply > most.constant()
        && part.sheet().value("kind").filter("driver"::equals).isPresent();
  }

  private static Finding notGiven(String rule, String what, String option) {
    return Finding.of(rule, ALL, Verdict.UNKNOWN, "The file does not show " + what + ".")
        .withFix("Give it in volts, as in " + option + ".");
  }
}
