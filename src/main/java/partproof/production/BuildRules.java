package partproof.production;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.part.Source;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.sourcing.bom.Design;
import partproof.text.Message;
import partproof.tracking.UsedReel;

/** Whether a build's design, oven runs and reels belong together, and leave nothing out. */
public final class BuildRules {
  private static final String DESIGN = "build.design";
  private static final String RUN = "build.run";
  private static final String REEL = "build.reel";
  private static final String PART = "build.part";
  public static final List<String> NAMES = List.of(DESIGN, RUN, REEL, PART);

  private BuildRules() {}

  static List<Finding> check(Draft draft) {
    List<Finding> findings = new ArrayList<>();
    List<Need> needs = draft.needs();
    if (needs == null) {
      findings.add(
          unknown(
              DESIGN,
              draft.name(),
              Message.of("production:build_rules.no_bom_design_saved"),
              Message.of("production:build_rules.check_bom_under_design"),
              "bom"));
    } else {
      untracked(draft, needs, findings);
    }
    if (draft.runs().isEmpty()) {
      findings.add(
          unknown(
              RUN,
              draft.name(),
              Message.of("production:build_rules.no_oven_run_named"),
              Message.of("production:build_rules.file_run_design_choose"),
              "run"));
    }
    draft.runs().forEach(run -> check(draft, run, findings));
    return findings;
  }

  static List<Finding> check(Draft draft, UsedReel used) {
    List<Finding> findings = new ArrayList<>();
    String name = used.reel().name();
    String number = used.reel().data().part();
    if (used.endsOnPaste()) {
      findings.add(
          unknown(
              REEL,
              name,
              Message.of("production:build_rules.parts_were_placed_from"),
              Message.of("production:build_rules.record_reflow_reel"),
              "reflowed"));
    }
    List<Need> needs = draft.needs();
    if (needs != null && needs.stream().noneMatch(need -> need.takes(number, used.part()))) {
      Message absent = Message.of("production:build_rules.neither_design_bom_nor", number);
      findings.add(
          needs.stream().anyMatch(need -> need.mightTake(used.part()))
              ? unknown(
                  PART,
                  name,
                  absent.then(Message.of("production:build_rules.may_part_line_not")),
                  Message.of("production:build_rules.give_line_part_number"),
                  "part number")
              : Finding.of(PART, name, Verdict.FAIL, absent)
                  .withFix(Message.of("production:build_rules.hold_boards_unless_part")));
    }
    return findings;
  }

  private static void untracked(Draft draft, List<Need> needs, List<Finding> findings) {
    List<Need> unclear = new ArrayList<>();
    for (Need need : needs) {
      if (!draft.supplying(need).isEmpty()) {
        continue;
      }
      if (need.moisture() == Need.Moisture.SENSITIVE) {
        findings.add(
            unknown(
                    REEL,
                    need.name(),
                    Message.of(
                        "production:build_rules.moisture_sensitive_no_reel", need.designators()),
                    Message.of("production:build_rules.record_placement_reflow_reel"),
                    "placed")
                .withRefs(need.refs()));
      } else if (need.moisture() == Need.Moisture.UNKNOWN) {
        unclear.add(need);
      }
    }
    if (!unclear.isEmpty()) {
      findings.add(
          unknown(
                  REEL,
                  draft.name(),
                  Message.of(
                      "production:build_rules.no_reel_recorded_whose",
                      unclear.stream().map(Need::name).distinct().toList()),
                  Message.of("production:build_rules.import_datasheets_track_reels"),
                  "placed")
              .withRefs(unclear.stream().flatMap(need -> need.refs().stream()).toList()));
    }
  }

  private static void check(Draft draft, Draft.Oven run, List<Finding> findings) {
    SavedReport saved = run.saved();
    String subject = "run " + saved.id();
    Message again = Message.of("production:build_rules.check_log_again_design");
    Optional<Source> bom =
        Optional.ofNullable(draft.design()).flatMap(design -> design.file(Design.BOM));
    List<String> unjudged =
        draft.reels().stream()
            .filter(reel -> !reel.reflows().isEmpty())
            .flatMap(reel -> Stream.ofNullable(reel.part()))
            .filter(part -> Draft.judged(saved).noneMatch(other -> other.mpn().equals(part.mpn())))
            .map(Part::mpn)
            .distinct()
            .toList();
    if (bom.isPresent()
        && saved.inputs().stream().noneMatch(input -> input.sha256().equals(bom.get().sha256()))) {
      findings.add(
          unknown(
              RUN,
              subject,
              Message.of("production:build_rules.not_judged_against_build", bom.get().name()),
              again,
              "run"));
    } else if (!unjudged.isEmpty()) {
      findings.add(
          unknown(
              RUN,
              subject,
              Message.of("production:build_rules.not_judged_against_which", unjudged),
              again,
              "run"));
    }
    if (!run.outdated().isEmpty()) {
      findings.add(
          unknown(
              RUN,
              subject,
              Message.of("production:build_rules.reflow_limits_changed_since", run.outdated()),
              again,
              "run"));
    }
    for (SavedReport earlier : run.supersedes()) {
      Verdict then = earlier.report().verdict();
      findings.add(
          Finding.of(
              RUN,
              subject,
              then == Verdict.FAIL ? Verdict.WARN : Verdict.PASS,
              Message.of(
                  "production:build_rules.takes_place_report_same", earlier.id(), then.label())));
    }
  }

  private static Finding unknown(
      String rule, String subject, Message message, Message fix, String missing) {
    return Finding.of(rule, subject, Verdict.UNKNOWN, message)
        .withFix(fix)
        .lacking(Missing.Kind.INPUT, missing);
  }
}
