package partproof.ci;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** Holds waivers against a report. No finding's verdict changes. */
public final class Waiving {
  private static final String STALE = "waiver.stale";
  private static final String EXPIRED = "waiver.expired";

  private Waiving() {}

  /** Marks what is waived, and warns of each waiver that does nothing. It may be repeated. */
  public static Report apply(Report report, List<WaiverLine> lines, LocalDate today) {
    List<Finding> checked =
        report.findings().stream().filter(f -> !Set.of(STALE, EXPIRED).contains(f.rule())).toList();
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : checked) {
      findings.add(
          lines.stream()
              .filter(line -> line.fits(finding) && !line.waiver().expiredOn(today))
              .findFirst()
              .map(line -> finding.waivedBy(line.waiver()))
              .orElse(finding));
    }
    // A report without findings is unknown, and a warning must not make it any better.
    Verdict verdict = checked.isEmpty() ? Verdict.UNKNOWN : Verdict.WARN;
    for (WaiverLine line : lines) {
      if (line.waiver().expiredOn(today)) {
        findings.add(
            notice(
                EXPIRED, verdict, line, Message.of("ci:waiving.expired", line.waiver().expires())));
      } else if (checked.stream().noneMatch(line::fits)) {
        findings.add(notice(STALE, verdict, line, whyStale(line, checked)));
      }
    }
    return new Report(report.read(), report.parts(), findings);
  }

  private static Message whyStale(WaiverLine line, List<Finding> findings) {
    return findings.stream()
        .filter(line::names)
        .findFirst()
        .map(
            now ->
                now.verdict().compareTo(line.worst()) > 0
                    ? Message.of(
                        "ci:waiving.given_but_verdict_now",
                        line.worst().label(),
                        now.verdict().label())
                    : Message.of(
                        "ci:waiving.given_but_found_now", line.found(), WaiverLine.found(now)))
        .orElse(Message.of("ci:waiving.matches_no_open_finding"));
  }

  private static Finding notice(String rule, Verdict verdict, WaiverLine line, Message why) {
    Message message = Message.of("ci:waiving.waiver", line.rule(), line.waiver().name(), why);
    Finding notice =
        Finding.of(rule, line.subject(), verdict, message)
            .withFix(Message.of("ci:waiving.renew_remove"));
    return line.source() == null ? notice : notice.at(line.source().file(), line.source().line());
  }
}
