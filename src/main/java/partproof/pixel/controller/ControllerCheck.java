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
import partproof.json.Json;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.controller.advice.Remedies;
import partproof.pixel.controller.advice.Trial;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Presence;
import partproof.pixel.controller.output.Refusal;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReaders;
import partproof.pixel.controller.read.PlainNumbers;
import partproof.pixel.controller.rules.ClockRule;
import partproof.pixel.controller.rules.CurrentRule;
import partproof.pixel.controller.rules.FrameRateRule;
import partproof.pixel.controller.rules.LevelRules;
import partproof.pixel.controller.rules.PowerSupplyRule;
import partproof.pixel.controller.rules.ProtocolRule;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.RevisionRule;
import partproof.report.Verdict;
import partproof.text.Message;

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
      findings.add(noOutput(config));
    }
    parts
        .on(1)
        .flatMap(part -> ClockRule.onClockedOnly(config, part.chosen()))
        .ifPresent(findings::add);
    for (int number = 1; number <= outputs.size(); number++) {
      Output output = outputs.get(number - 1);
      Refusal.check(subject(number), output)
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
    List<Output> seen =
        IntStream.range(0, outputs.size())
            .mapToObj(i -> outputs.get(i).seenBy(parts.places(i + 1)))
            .toList();
    byPart.forEach(
        (part, numbers) ->
            findings.addAll(
                RevisionRule.check(
                    part,
                    // Of the other revisions, only the verdicts are read.
                    revision ->
                        judge(
                            config,
                            seen,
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
                  Message.of("controller:controller_check.no_part_named_so"))
              .withFix(Message.of("controller:controller_check.name_part_part"))
              .lacking(Missing.Kind.OPTION, "part"));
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
                  Message.of("controller:controller_check.these_were_not_found", config.missing()))
              .withFix(Message.of("controller:controller_check.put_them_beside_file")));
    }
    return new Report(
        Json.tree(ControllerRead.of(config.firmware(), outputs, parts)),
        byPart.keySet().stream().map(part -> part.chosen().reference()).toList(),
        findings);
  }

  private static Finding noOutput(Config config) {
    Finding finding =
        Finding.of(
            "controller.outputs",
            ALL,
            Verdict.UNKNOWN,
            config.unread().isEmpty()
                ? Message.of("controller:controller_check.file_no_single_wire")
                : Message.of(
                    "controller:controller_check.file_uses_whose_strips",
                    Message.all(config.unread())));
    return config.switches().isEmpty()
        ? finding
            .withFix(Message.of("controller:controller_check.if_drives_pixels_way"))
            .lacking(Missing.Kind.OPTION, "t0h")
        : finding
            .withFix(
                Message.of(
                    "controller:controller_check.one_if_build_defines",
                    Message.either(config.switches())))
            .lacking(Missing.Kind.OPTION, "define");
  }

  /** Warns that some of the listed outputs may exclude each other. */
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
                    Message.of("controller:controller_check.condition_loop_can_end"))
                .withFix(Message.of("controller:controller_check.disregard_findings_output_your")));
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
      String subject = subject(number);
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

  /** What a finding about one output names as its subject. Outputs count from 1. */
  public static String subject(int output) {
    return "output " + output;
  }

  private static String subject(List<Integer> numbers, List<Output> outputs) {
    return numbers.size() == outputs.size()
        ? ALL
        : (numbers.size() == 1 ? "output " : "outputs ")
            + numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
