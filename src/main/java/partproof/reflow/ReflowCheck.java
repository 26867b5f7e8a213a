package partproof.reflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Passing;
import partproof.report.Readings;
import partproof.report.Report;
import partproof.report.RevisionRule;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * A measured run against the limits of every part on the board.
 *
 * @param paste the solder paste's window, as a part with {@code reflow.*} limits; null if there is
 *     none
 */
public record ReflowCheck(
    OvenLog log,
    List<Curve> curves,
    List<Revisions> parts,
    StandIns standIns,
    @Nullable Part paste,
    ReflowOptions options) {
  private static final String PASSES = Key.REFLOW_PASSES.id();

  public static ReflowCheck of(
      OvenLog log, List<Revisions> parts, @Nullable Part paste, ReflowOptions options) {
    List<LoadItem> load = parts.stream().map(part -> LoadItem.of(part.chosen())).toList();
    return of(log, parts, new StandIns(load, options.alloy()), paste, options);
  }

  public static ReflowCheck of(
      OvenLog log,
      List<Revisions> parts,
      StandIns standIns,
      @Nullable Part paste,
      ReflowOptions options) {
    return new ReflowCheck(
        log, log.probes().stream().map(Curve::new).toList(), parts, standIns, paste, options);
  }

  /** What all the parts and the paste allow. */
  public ReflowWindow window() {
    return ReflowWindow.of(
        Stream.concat(sheets().stream().map(MetricDefinitions::part), standIns.parts().stream())
            .toList(),
        options.alloy().prefix());
  }

  public Optional<ProcessWindowIndex> index() {
    return ProcessWindowIndex.of(curves, sheets())
        .filter(index -> log.questions().stream().noneMatch(OvenLog.Question::ofTime));
  }

  public Report report() {
    List<Finding> findings = new ArrayList<>();
    if (parts.isEmpty()) {
      findings.add(noPart(standIns));
    }
    parts.forEach(revisions -> findings.addAll(RevisionRule.check(revisions, this::judge)));
    standIns.groups().forEach(group -> findings.addAll(judge(group)));
    if (paste != null) {
      Stream.of(Metric.values())
          .flatMap(metric -> rule(metric, paste).stream())
          .forEach(findings::add);
    }
    if (sheets().size() + standIns.groups().size() > 1) {
      findings.addAll(WindowRule.check(window()));
    }
    log.doubts()
        .forEach(doubt -> findings.add(Finding.of("reflow.log", "the log", Verdict.WARN, doubt)));
    for (OvenLog.Question question : log.questions()) {
      findings.add(
          question.asking(Finding.of("reflow.log", "the log", Verdict.UNKNOWN, question.text())));
    }
    return new Report(
        Json.tree(ReflowRead.of(this)),
        parts.stream().map(part -> part.chosen().reference()).toList(),
        findings.stream().map(finding -> finding.at(log.file(), 0)).toList());
  }

  /** The standard's figures fill gaps among sheets. By themselves they pass no board. */
  static Finding noPart(StandIns standIns) {
    boolean bare = standIns.groups().isEmpty();
    Finding unknown =
        Finding.of(
            "reflow.part",
            "the board",
            Verdict.UNKNOWN,
            bare
                ? Message.of("reflow:reflow_check.no_part_named_so")
                : Message.of("reflow:reflow_check.no_part_sheet_so", StandIns.STANDARD));
    return unknown
        .withFix(
            bare
                ? Message.of("reflow:reflow_check.name_parts_part_give")
                : Message.of("reflow:reflow_check.import_sheets_parts_stand"))
        .lacking(Missing.Kind.OPTION, "part");
  }

  List<MetricDefinitions> sheets() {
    return Stream.concat(parts.stream().map(Revisions::chosen), Stream.ofNullable(paste))
        .map(part -> new MetricDefinitions(part, options.alloy()))
        .toList();
  }

  /**
   * Beyond the standard's peak a run fails. Its other figures only warn, as many parts stand more.
   */
  private List<Finding> judge(StandIns.Group group) {
    Part profile = group.profile();
    List<Finding> findings = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      List<String> refs = group.refs().get(metric.key(options.alloy()));
      if (refs != null) {
        Finding finding = rule(metric, profile).orElseThrow().withRefs(refs);
        findings.add(metric == Metric.PEAK ? finding : atMostWarning(finding));
      }
    }
    List<String> refs = group.refs().get(Key.REFLOW_PASSES);
    if (refs != null) {
      findings.add(atMostWarning(passes(profile)).withRefs(refs));
    }
    return findings.stream()
        .map(finding -> finding.adding(Message.of("reflow:reflow_check.std_stands_no_sheet")))
        .toList();
  }

  private static Finding atMostWarning(Finding finding) {
    return finding.verdict() == Verdict.FAIL
        ? finding.withVerdict(Verdict.WARN, finding.message())
        : finding;
  }

  private List<Finding> judge(Part part) {
    if (standIns.covers(part)) {
      return Stream.concat(
              Stream.of(Metric.values()).flatMap(metric -> rule(metric, part).stream()),
              part.parameter(Key.REFLOW_PASSES).stream().map(stated -> passes(part)))
          .toList();
    }
    return Stream.concat(
            Stream.of(Metric.values())
                .map(metric -> rule(metric, part).orElseGet(() -> unlimited(metric, part))),
            Stream.of(passes(part)))
        .toList();
  }

  private Optional<Finding> rule(Metric metric, Part part) {
    return new LimitRule(
            metric, new MetricDefinitions(part, options.alloy()), paste, curves, options.window())
        .check()
        .map(
            finding ->
                log.leavesOpen(metric)
                    .map(
                        question ->
                            question.asking(
                                finding.withVerdict(
                                    Verdict.UNKNOWN,
                                    finding
                                        .message()
                                        .then(
                                            Message.of(
                                                "reflow:reflow_check.but_log_times_doubt")))))
                    .orElse(finding));
  }

  private Finding unlimited(Metric metric, Part part) {
    MetricDefinitions.Way way =
        new MetricDefinitions(part, options.alloy()).ways(metric, "").get(0);
    Message measured =
        curves.stream()
            .map(way.measure())
            .filter(Measure::isKnown)
            .max(Comparator.comparingDouble(Measure::value))
            .map(
                most ->
                    Message.of(
                        "reflow:reflow_check.measured", way.name(), most.describe(metric.unit)))
            .orElse(Message.NONE);
    double[] found =
        curves.stream()
            .map(way.measure())
            .filter(Measure::isKnown)
            .mapToDouble(each -> each.rounded(metric.unit))
            .toArray();
    return Readings.missing(metric.rule(), part.mpn(), metric.key(options.alloy()))
        .passingWith(Passing.allowing(metric.unit, found))
        .adding(measured)
        .adding(
            Message.of(
                "reflow:reflow_check.guide", options.alloy().guide(metric).describe(metric.unit)));
  }

  private Finding passes(Part part) {
    int passes = options.passes();

    Optional<Parameter> limit =
        part.parameter(Key.REFLOW_PASSES)
            .filter(
                stated ->
                    stated.readings().stream().allMatch(reading -> reading.bounds().max() != null));
    if (limit.isPresent()) {
      return Readings.judge(
          limit.get(),
          reading -> {
            double most = Objects.requireNonNull(reading.bounds().max()).constant();
            return Finding.of(
                    PASSES,
                    part.mpn(),
                    passes > most ? Verdict.FAIL : Verdict.PASS,
                    Message.of("reflow:reflow_check.passes", passes, Figure.format(most)))
                .measured(passes, reading.bounds(), most - passes, "")
                .withFix(
                    passes > most
                        ? Message.of("reflow:reflow_check.put_side_soldered_last")
                        : Message.NONE);
          });
    }
    if (passes == 1
        && new MetricDefinitions(part, options.alloy()).limit(Metric.PEAK).isPresent()) {
      return Finding.of(
          PASSES,
          part.mpn(),
          Verdict.PASS,
          Message.of("reflow:reflow_check.goes_through_pass_which"));
    }
    return Readings.missing(PASSES, part.mpn(), Key.REFLOW_PASSES)
        .passingWith(Passing.allowing("", passes))
        .adding(Message.of("reflow:reflow_check.passes_guide", passes, StandIns.PASSES));
  }
}
