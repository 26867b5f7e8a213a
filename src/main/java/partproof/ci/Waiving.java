package partproof.ci;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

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
        findings.add(notice(EXPIRED, verdict, line, "expired after " + line.waiver().expires()));
      } else if (checked.stream().noneMatch(line::fits)) {
        findings.add(notice(STALE, verdict, line, whyStale(line, checked)));
      }
    }
    return new Report(report.read(), report.parts(), findings);
  }

  private static String whyStale(WaiverLine line, List<Finding> findings) {
    return findings.stream()
        .filter(line::names)
        .findFirst()
        .map(
            now ->
                now.verdict().compareTo(line.worst()) > 0
                    ? "was given for %s, but the verdict is now %s"
                        .formatted(line.worst().label(), now.verdict().label())
                    : "was given for \"%s\", but \"%s\" is found now"
                        .formatted(line.found(), WaiverLine.found(now)))
        .orElse("matches no open finding");
  }

  private static Finding notice(String rule, Verdict verdict, WaiverLine line, String why) {
    String message = "The waiver of %s by %s %s.".formatted(line.rule(), line.waiver().name(), why);
    Finding notice =
        Finding.of(rule, line.subject(), verdict, message).withFix("Renew it or remove it.");
    return line.source() == null ? notice : notice.at(line.source().file(), line.source().line());
  }
}
