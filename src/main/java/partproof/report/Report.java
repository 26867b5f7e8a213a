package partproof.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * The result of a check.
 *
 * @param read what the input was understood to say
 * @param parts the revisions that it was judged against, as {@code NUMBER@REVISION}
 */
public record Report(JsonNode read, List<String> parts, List<Finding> findings) {
  public Report {
    parts = List.copyOf(parts);
    findings = List.copyOf(findings);
  }

  /** The worst finding's verdict. With no findings nothing was checked, so it is unknown. */
  public Verdict verdict() {
    return findings.stream().map(Finding::verdict).reduce(Verdict::worse).orElse(Verdict.UNKNOWN);
  }

  public long waived() {
    return findings.stream().filter(finding -> finding.waiver() != null).count();
  }

  /** What decides the exit status. A waived finding counts as a warning, never as a pass. */
  public Verdict verdictAfterWaivers() {
    return findings.stream()
        .map(finding -> finding.waiver() == null ? finding.verdict() : Verdict.WARN)
        .reduce(Verdict::worse)
        .orElse(Verdict.UNKNOWN);
  }
}
