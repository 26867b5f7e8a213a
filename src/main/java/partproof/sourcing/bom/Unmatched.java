package partproof.sourcing.bom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Says which lines a rule over the whole board could not take into account. */
record Unmatched(List<Match> matches) {
  /** To end a message with; empty if every fitted line is matched. */
  String caveat() {
    long missed = matches.stream().filter(m -> m.line().fitted() && m.part() == null).count();
    List<Match> passives = matches.stream().filter(Match::isPlainPassive).toList();
    if (missed > passives.size()) {
      return " This holds for the matched parts only.";
    }
    return missed == 0 ? "" : " Passives not covered: " + PartRule.labels(passives) + ".";
  }

  /** Unknown, if a line other than a plain passive is unmatched or nothing is matched at all. */
  Optional<Finding> gap(String rule) {
    List<Match> missed =
        matches.stream().filter(m -> m.line().fitted() && m.part() == null).toList();
    if (missed.stream().allMatch(Match::isPlainPassive)
        && matches.stream().anyMatch(match -> match.part() != null)) {
      return Optional.empty();
    }
    String message =
        missed.isEmpty()
            ? "No part is fitted."
            : "Not covered, for want of a matched part: " + PartRule.labels(missed) + ".";
    return Optional.of(
        Finding.of(rule, "not covered", Verdict.UNKNOWN, message)
            .withFix("Import their datasheets, or correct their lines."));
  }

  static String numbers(List<Part> parts) {
    return parts.stream().map(Part::mpn).distinct().collect(Collectors.joining(", "));
  }
}
