package partproof.app.check;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.part.UnknownPartException;
import partproof.check.Result;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.moisture.BagLabel;
import partproof.moisture.MoistureCheck;
import partproof.moisture.Reel;
import partproof.moisture.ReelCheck;
import partproof.moisture.ReelEvent;
import partproof.moisture.SiteSettings;
import partproof.moisture.TimelineJson;
import partproof.moisture.read.LoggedReel;
import partproof.moisture.read.MoistureLog;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.quantity.DateOrder;
import partproof.quantity.TypedTime;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.RevisionRule;
import partproof.report.Verdict;
import partproof.text.Message;

/** Checking a moisture log. */
public final class MoistureChecks {
  public static final String KIND = "msl";
  private static final int MAX_TIMELINES = 24;

  private final Partproof app;

  MoistureChecks(Partproof app) {
    this.app = app;
  }

  Result run(InputFile log, MoistureOptions options) {
    SiteSettings site = options.over(app.reels().settings().site());
    DateOrder order = DateOrder.parse(options.text("date-order"));
    Instant at =
        options.text("at").isEmpty()
            ? null
            : TypedTime.parse(options.text("at"), site.zone(), order);
    MoistureLog parsed =
        MoistureLog.read(
            log, site.zone(), order, ColumnMap.parse(options.text("map").lines().toList()));
    List<LoggedReel> reels = parsed.reels();
    options.requireReelsAmong(reels);
    Instant now = app.reels().now();
    Map<String, Revisions> known = new LinkedHashMap<>();
    Map<String, Message> unknown = new HashMap<>();
    reels.stream().map(LoggedReel::part).distinct().forEach(part -> find(part, known, unknown));
    List<ReelCheck> checks = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (LoggedReel logged : reels) {
      // An event that seems to lie ahead has a wrong date or zone, but it did happen.
      Instant time = at != null ? at : last(logged).time().isAfter(now) ? last(logged).time() : now;
      BagLabel label = options.label(logged);
      Revisions revisions = known.get(logged.part());
      ReelCheck check =
          judge(logged, revisions == null ? null : revisions.chosen(), label, site, time);
      checks.add(check);
      Optional<Finding> untimely = untimely(logged, site, at, now);
      untimely.ifPresent(findings::add);
      if (check.reel().events().isEmpty()) {
        continue;
      }
      if (revisions == null) {
        findings.add(
            Finding.of(
                    "msl.part",
                    logged.name(),
                    Verdict.UNKNOWN,
                    Objects.requireNonNull(unknown.get(logged.part())))
                .lacking(Missing.Kind.SHEET, logged.part())
                .withFix(Message.of("app.check:moisture_checks.correct_part_number_import")));
        findings.addAll(check.findings());
      } else {
        RevisionRule.check(
                revisions,
                part ->
                    (part.equals(revisions.chosen())
                            ? check
                            : judge(logged, part, label, site, time))
                        .findings())
            .forEach(finding -> findings.add(finding.about(logged.name())));
      }
    }
    Report report =
        MoistureCheck.report(checks, site, parsed.columns().unread(), timelines(checks, site));
    return new Result(
        new Report(report.read(), report.parts(), findings),
        known.values().stream().flatMap(part -> part.all().stream()).distinct().toList(),
        options.typed());
  }

  private void find(String part, Map<String, Revisions> known, Map<String, Message> unknown) {
    try {
      known.put(part, app.parts().find(part));
    } catch (UnknownPartException e) {
      // With suggestions, the refusal ends as a question.
      unknown.put(
          part,
          e.suggestions().isEmpty()
              ? Message.of("app.check:moisture_checks.no_sheet", e.getMessage())
              : Message.of("app.check:moisture_checks.no_sheet_but_near", e.getMessage()));
    }
  }

  private static ReelCheck judge(
      LoggedReel logged, @Nullable Part part, BagLabel label, SiteSettings site, Instant time) {
    return MoistureCheck.ofLogged(
        new Reel(logged.name(), part, label, logged.events()), site, time);
  }

  private static Optional<Finding> untimely(
      LoggedReel reel, SiteSettings site, @Nullable Instant at, Instant now) {
    ReelEvent first = reel.events().get(0);
    if (at != null && at.isBefore(first.time())) {
      return Optional.of(
          Finding.of(
                  "msl.log",
                  reel.name(),
                  Verdict.UNKNOWN,
                  Message.of(
                      "app.check:moisture_checks.nothing_known_first_event",
                      site.show(at),
                      site.show(first.time()),
                      first.origin()))
              .lacking(Missing.Kind.OPTION, "at")
              .withFix(Message.of("app.check:moisture_checks.choose_later_time")));
    }
    ReelEvent last = last(reel);
    return at == null && last.time().isAfter(now)
        ? Optional.of(
            Finding.of(
                    "msl.log",
                    reel.name(),
                    Verdict.WARN,
                    Message.of(
                        "app.check:moisture_checks.last_event_lies_future",
                        site.show(last.time()),
                        last.origin()))
                .withFix(Message.of("app.check:moisture_checks.check_date_time_zone")))
        : Optional.empty();
  }

  private static ReelEvent last(LoggedReel reel) {
    return reel.events().get(reel.events().size() - 1);
  }

  /** The worst reels first. */
  private static List<TimelineJson> timelines(List<ReelCheck> checks, SiteSettings site) {
    return checks.stream()
        .filter(check -> !check.reel().events().isEmpty())
        .sorted(Comparator.comparing(MoistureChecks::verdict).reversed())
        .limit(MAX_TIMELINES)
        .map(check -> TimelineJson.of(check, site))
        .toList();
  }

  private static Verdict verdict(ReelCheck check) {
    return check.findings().stream().map(Finding::verdict).reduce(Verdict.PASS, Verdict::worse);
  }
}
