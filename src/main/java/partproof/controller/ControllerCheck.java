package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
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
    findings.add(
        supply == null
            ? notGiven("controller.supply", "the pixels' supply", "--supply 5")
            : SupplyRule.check("controller.supply", ALL, part, supply));
    findings.add(
        logic == null
            ? notGiven(
                "controller.logic",
                "the data level, or whether there is a level shifter",
                "--logic 3.3")
            : LogicRule.check("controller.logic", ALL, part, logic, supply));
    return findings;
  }

  private static Finding notGiven(String rule, String what, String option) {
    return Finding.of(rule, ALL, Verdict.UNKNOWN, "The file does not show " + what + ".")
        .withFix("Give it in volts, as in " + option + ".");
  }
}
