package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.reflow.Mounting;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** {@code bom.part}: whether each line is a part that the catalogue knows. */
final class PartRule {
  private static final String RULE = "bom.part";

  private PartRule() {}

  static List<Finding> check(String file, Matches matches) {
    List<Finding> findings = new ArrayList<>();
    List<Match> matched = matches.all().stream().filter(match -> match.part() != null).toList();
    if (!matched.isEmpty()) {
      findings.add(matched(matched).at(file, matched.get(0).line().textLine()));
    }
    for (List<Match> alike : byReason(matches.unmatched())) {
      findings.add(finding(alike).at(file, alike.get(0).line().textLine()));
    }
    Map<Boolean, List<Match>> byKnown =
        matches.passives().stream()
            .filter(match -> !needsNoSheet(match))
            .collect(Collectors.partitioningBy(PartRule::isKnownChip));
    List<Match> known = byKnown.getOrDefault(true, List.of());
    if (!known.isEmpty()) {
      Message message =
          Message.of("sourcing.bom:part_rule.known_their_numbers_text", Matches.listed(known));
      findings.add(
          Finding.of(RULE, "chip passives", Verdict.WARN, message).withRefs(Matches.refs(known)));
    }
    List<Match> passives = byKnown.getOrDefault(false, List.of());
    if (!passives.isEmpty()) {
      findings.add(
          Finding.of(
                  RULE,
                  "passives",
                  Verdict.WARN,
                  Message.of(
                      "sourcing.bom:part_rule.not_catalogue_so_their", Matches.listed(passives)))
              .withFix(Message.of("sourcing.bom:part_rule.import_sheets_any_sensitive"))
              .withRefs(Matches.refs(passives))
              .at(file, passives.get(0).line().textLine()));
    }
    List<Match> omitted = matches.all().stream().filter(match -> !match.line().fitted()).toList();
    if (!omitted.isEmpty()) {
      findings.add(
          Finding.of(
                  RULE,
                  "not fitted",
                  Verdict.PASS,
                  Message.of("sourcing.bom:part_rule.left_out_floor_life", Matches.listed(omitted)))
              .withRefs(Matches.refs(omitted)));
    }
    return findings;
  }

  /** It gives the reason only where a line does not spell its part's number, as with an alias. */
  private static Finding matched(List<Match> matched) {
    Set<String> numbers = new LinkedHashSet<>();
    Set<Message> reasons = new LinkedHashSet<>();
    for (Match match : matched) {
      String mpn = Objects.requireNonNull(match.part()).chosen().mpn();
      numbers.add(mpn);
      if (match.line().texts().stream().noneMatch(mpn::equalsIgnoreCase)) {
        reasons.add(match.reason());
      }
    }
    Message message = Message.of("sourcing.bom:part_rule.matched", List.copyOf(numbers));
    return Finding.of(RULE, Matches.listed(matched), Verdict.PASS, message)
        .adding(Message.sentences(List.copyOf(reasons)))
        .withRefs(Matches.refs(matched));
  }

  /** Asks for each sheet that is lacking, where there is no BOM to point into. */
  static List<Finding> unmatched(Matches matches) {
    return byReason(matches.unmatched()).stream().map(PartRule::finding).toList();
  }

  private static Collection<List<Match>> byReason(List<Match> matches) {
    return matches.stream()
        .filter(match -> !match.isPlainPassive() && !needsNoSheet(match))
        .collect(Collectors.groupingBy(Match::reason, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static boolean needsNoSheet(Match match) {
    BomLine line = match.line();
    return (match.part() == null && line.isNoPart())
        || (match.state() == Match.State.UNKNOWN
            && Mounting.isPlainContact(line.designators(), line.name(), line.footprint()));
  }

  /** Tantalums, electrolytics and wound parts may be sensitive, so they still want a sheet. */
  private static boolean isKnownChip(Match match) {
    return match
        .line()
        .passive()
        .filter(passive -> passive.size().isPresent() && !passive.isPolarised())
        .isPresent();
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
          Message meant =
              Message.either(lookup.find(code).stream().map(part -> part.chosen().mpn()).toList());
          findings.add(
              Finding.of(
                      RULE,
                      Matches.labels(lines),
                      Verdict.WARN,
                      Message.of("sourcing.bom:part_rule.order_code_means_so", code, meant))
                  .withFix(Message.of("sourcing.bom:part_rule.order_part_number_remove"))
                  .withRefs(Matches.refs(lines))
                  .at(file, lines.get(0).line().textLine()));
        });
    return findings;
  }

  private static Finding finding(List<Match> alike) {
    Match match = alike.get(0);
    Message offered = Message.either(match.offered());
    Finding unknown =
        match
            .withMissing(Finding.of(RULE, Matches.labels(alike), Verdict.UNKNOWN, match.reason()))
            .withRefs(Matches.refs(alike));
    return switch (match.state()) {
      case CONFLICT ->
          unknown.withFix(
              Message.of("sourcing.bom:part_rule.decide_whether_correct_line", offered));
      case DOUBTFUL ->
          unknown.withFix(Message.of("sourcing.bom:part_rule.then_write_number_bom", offered));
      default ->
          unknown.withFix(Message.of("sourcing.bom:matches.import_their_datasheets_correct"));
    };
  }
}
