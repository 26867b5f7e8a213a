package partproof.pixel.controller;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.input.archive.SourceTree;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.controller.advice.Remedies;
import partproof.pixel.controller.advice.Trial;
import partproof.pixel.controller.rules.ClockRule;
import partproof.pixel.controller.rules.CurrentRule;
import partproof.pixel.controller.rules.FrameRateRule;
import partproof.pixel.controller.rules.LevelRules;
import partproof.pixel.controller.rules.PowerSupplyRule;
import partproof.pixel.controller.rules.ProtocolRule;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.RevisionRule;
import partproof.report.Verdict;

/** Checks a controller's configuration against the parts on its outputs. */
public final class ControllerCheck {
  public static final String ALL = "all outputs";

  private ControllerCheck() {}

  /**
   * Without a part, the report only says what the file sends.
   *
   * @param files null to take the output from the options alone
   */
  public static Report run(
      @Nullable SourceTree files, FittedParts parts, ControllerOptions options) {
    return run(files, parts, options, true);
  }

  /** For trying out settings, where no fix is read. */
  public static Report withoutRemedies(
      SourceTree files, FittedParts parts, ControllerOptions options) {
    return run(files, parts, options, false);
  }

  private static Report run(
      @Nullable SourceTree files, FittedParts parts, ControllerOptions options, boolean remedied) {
    Config config = files == null ? PlainNumbers.read(options) : ConfigReaders.read(files, options);
    List<Output> outputs =
        config.outputs().stream().map(output -> PlainNumbers.layOver(output, options)).toList();
    parts.requireWithin(outputs.size());
    List<Finding> findings = new ArrayList<>();
    if (outputs.isEmpty()) {
      findings.add(
          Finding.of(
                  "controller.outputs",
                  ALL,
                  Verdict.UNKNOWN,
                  config.unread().isEmpty()
                      ? "The file has no single-wire output, so nothing was checked."
                      : "The file uses "
                          + String.join(" and ", config.unread())
                          + ", whose strips are not read, so nothing was checked.")
              .withFix(
                  config.switches().isEmpty()
                      ? "If it drives pixels in a way that is not read, leave the file out and give the times, starting with --t0h."
                      : "It has one if the build defines "
                          + String.join(" or ", config.switches())
                          + ". If it does, give that with --define."));
    }
    parts
        .on(1)
        .flatMap(part -> ClockRule.onClockedOnly(config, part.chosen()))
        .ifPresent(findings::add);
    for (int number = 1; number <= outputs.size(); number++) {
      Output output = outputs.get(number - 1);
      Refusal.check("output " + number, output)
          .ifPresent(finding -> findings.add(placed(finding, output)));
    }
    Map<Revisions, List<Integer>> byPart = new LinkedHashMap<>();
    List<Integer> bare = new ArrayList<>();
    for (int number = 1; number <= outputs.size(); number++) {
      parts
          .on(number)
          .map(part -> byPart.computeIfAbsent(part, key -> new ArrayList<>()))
          .orElse(bare)
          .add(number);
    }
    byPart.forEach(
        (part, numbers) ->
            findings.addAll(
                RevisionRule.check(
                    part,
                    // Of the other revisions, only the verdicts are read.
                    revision ->
                        judge(
                            config,
                            outputs,
                            numbers,
                            revision,
                            options,
                            remedied && revision.equals(part.chosen())))));
    if (!bare.isEmpty()) {
      findings.add(
          Finding.of(
                  "controller.part",
                  subject(bare, outputs),
                  Verdict.UNKNOWN,
                  "No part was named, so nothing was checked.")
              .withFix("Name the part, with --part."));
    }
    conditional(outputs).ifPresent(findings::add);
    options
        .number("psu", "A")
        .filter(amps -> !outputs.isEmpty())
        .ifPresent(amps -> findings.add(PowerSupplyRule.check(outputs, parts, amps * 1000)));
    if (!config.missing().isEmpty()) {
      findings.add(
          Finding.of(
                  "controller.includes",
                  ALL,
                  Verdict.WARN,
                  "These were not found, and may add outputs or change settings: "
                      + String.join(", ", config.missing())
                      + ".")
              .withFix("Put them beside the file, or upload them with it."));
    }
    return new Report(
        OutputsJson.write(config.firmware(), outputs, parts),
        byPart.keySet().stream().map(part -> part.chosen().reference()).toList(),
        findings);
  }

  /** A list of several would otherwise read as strips that are all there at once. */
  private static Optional<Finding> conditional(List<Output> outputs) {
    List<Integer> numbers =
        IntStream.rangeClosed(1, outputs.size())
            .filter(number -> outputs.get(number - 1).presence() == Presence.ONE_OR_NONE)
            .boxed()
            .toList();
    return numbers.isEmpty() || outputs.size() == 1
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                    "controller.outputs",
                    subject(numbers, outputs),
                    Verdict.WARN,
                    "A condition, a loop that can end early or the build decides which strips are set up. Each is listed and checked as if it were.")
                .withFix("Disregard the findings of an output that your device does not set up."));
  }

  private static List<Finding> judge(
      Config config,
      List<Output> outputs,
      List<Integer> numbers,
      Part part,
      ControllerOptions options,
      boolean remedied) {
    List<Finding> findings = new ArrayList<>();
    Remedies remedies = new Remedies(part);
    for (int number : numbers) {
      Output output = outputs.get(number - 1);
      String subject = "output " + number;
      if (part.isClocked()) {
        findings.add(placed(ClockRule.onSingleWire(subject, config), output));
        continue;
      }
      List<Finding> own = new ArrayList<>(Trial.of(subject, output, part).findings());
      if (remedied) {
        own.replaceAll(finding -> remedies.addTo(finding, output));
      }
      own.addAll(ProtocolRule.check(subject, output, part, options.order("strip-order")));
      // With a supply's rating, that rule says whether an unlimited current matters.
      if (output.limiter() != null || options.text("psu").isEmpty()) {
        own.add(CurrentRule.check(subject, output, part));
      }
      FrameRateRule.check(subject, output, part).ifPresent(own::add);
      own.forEach(finding -> findings.add(placed(finding, output)));
    }
    findings.addAll(LevelRules.check(subject(numbers, outputs), part, options));
    return findings;
  }

  private static Finding placed(Finding finding, Output output) {
    return output.file().isEmpty() ? finding : finding.at(output.file(), output.line());
  }

  private static String subject(List<Integer> numbers, List<Output> outputs) {
    return numbers.size() == outputs.size()
        ? ALL
        : (numbers.size() == 1 ? "output " : "outputs ")
            + numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
