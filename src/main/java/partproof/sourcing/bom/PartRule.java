package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.report.Finding;
import partproof.report.References;
import partproof.report.Verdict;

/** {@code bom.part}: whether each line is a part that the catalogue knows. */
final class PartRule {
  private static final String RULE = "bom.part";

  private PartRule() {}

  static List<Finding> check(String file, List<Match> matches) {
    List<Finding> findings = new ArrayList<>();
    matches.stream()
        .filter(match -> !match.isPlainPassive() && match.line().fitted())
        .collect(Collectors.groupingBy(Match::reason, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            alike ->
                findings.add(
                    finding(alike.get(0), labels(alike)).at(file, alike.get(0).line().textLine())));
    List<Match> passives = matches.stream().filter(Match::isPlainPassive).toList();
    if (!passives.isEmpty()) {
      findings.add(
          Finding.of(
                  RULE,
                  "passives",
                  Verdict.WARN,
                  "Not in the catalogue, so their limits are not checked: "
                      + labels(passives)
                      + ".")
              .withFix(
                  "Import the sheets of any that are sensitive, such as electrolytic, tantalum and film capacitors.")
              .at(file, passives.get(0).line().textLine()));
    }
    List<Match> omitted = matches.stream().filter(match -> !match.line().fitted()).toList();
    if (!omitted.isEmpty()) {
      findings.add(
          Finding.of(
              RULE,
              "not fitted",
              Verdict.PASS,
              "Left out of the floor life and the window: " + labels(omitted) + "."));
    }
    return findings;
  }

  /** Each order code that means several parts, though other cells told which its lines are. */
  static List<Finding> sharedCodes(String file, List<Match> matches, Lookup lookup) {
    Map<String, List<Match>> byCode = new LinkedHashMap<>();
    for (Match match : matches) {
      for (String code : match.line().texts()) {
        if (match.part() != null && lookup.find(code).size() > 1) {
          byCode.computeIfAbsent(code, key -> new ArrayList<>()).add(match);
        }
      }
    }
    List<Finding> findings = new ArrayList<>();
    byCode.forEach(
        (code, lines) -> {
          String meant =
              lookup.find(code).stream()
                  .map(part -> part.chosen().mpn())
                  .collect(Collectors.joining(" or "));
          findings.add(
              Finding.of(
                      RULE,
                      labels(lines),
                      Verdict.WARN,
                      "The order code \"%s\" means %s, so an order by it may bring the wrong part."
                          .formatted(code, meant))
                  .withFix("Order by the part number, or remove the offer whose code is wrong.")
                  .at(file, lines.get(0).line().textLine()));
        });
    return findings;
  }

  /** The designators of all these lines, and the places of those without. */
  static String labels(List<Match> matches) {
    return References.describe(designators(matches));
  }

  static List<String> designators(List<Match> matches) {
    return matches.stream()
        .map(Match::line)
        .flatMap(l -> l.designators().isEmpty() ? Stream.of(l.place()) : l.designators().stream())
        .toList();
  }

  private static Finding finding(Match match, String subject) {
    String offered = String.join(" or ", match.offered());
    Finding unknown = Finding.of(RULE, subject, Verdict.UNKNOWN, match.reason());
    return switch (match.state()) {
      case MATCHED, NOT_FITTED -> unknown.withVerdict(Verdict.PASS, match.reason());
      case CONFLICT ->
          unknown.withFix(
              "Decide whether it is " + offered + ", and correct the line before ordering.");
      case DOUBTFUL ->
          unknown.withFix(
              "Is it "
                  + offered
                  + "? Then write that number in the BOM, or make the BOM's name an alias of the part. If not, import its datasheet.");
      case UNKNOWN -> unknown.withFix("Import its datasheet.");
    };
  }
}
