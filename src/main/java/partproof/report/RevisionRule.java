package partproof.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.text.Message;

/**
 * One part number can have sheets with different limits, and a reel rarely says which it follows.
 */
public final class RevisionRule {
  private RevisionRule() {}

  /** The findings for the chosen revision, and a warning for each other that would change one. */
  public static List<Finding> check(Revisions revisions, Function<Part, List<Finding>> rules) {
    List<Finding> findings = new ArrayList<>(rules.apply(revisions.chosen()));
    findings.replaceAll(finding -> finding.judging(revisions.chosen()));
    Map<String, Verdict> own = byRule(findings);
    for (Part other : revisions.others()) {
      List<Message> changes = new ArrayList<>();
      byRule(rules.apply(other))
          .forEach(
              (rule, verdict) -> {
                Verdict was = own.getOrDefault(rule, Verdict.PASS);
                if ((verdict == Verdict.FAIL) != (was == Verdict.FAIL)
                    && verdict != Verdict.UNKNOWN) {
                  changes.add(Message.of("report:revision_rule.would_be", rule, verdict.label()));
                }
              });
      if (!changes.isEmpty()) {
        findings.add(
            Finding.of(
                    "part.revision",
                    revisions.chosen().mpn(),
                    Verdict.WARN,
                    Message.of("report:revision_rule.by_revision", other.revision(), changes))
                .withFix(Message.of("report:revision_rule.find_revision", other.reference())));
      }
    }
    return findings;
  }

  private static Map<String, Verdict> byRule(List<Finding> findings) {
    return findings.stream()
        .collect(
            Collectors.toMap(Finding::rule, Finding::verdict, Verdict::worse, LinkedHashMap::new));
  }
}
