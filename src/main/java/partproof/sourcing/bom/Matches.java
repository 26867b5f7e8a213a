package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.References;
import partproof.report.Verdict;
import partproof.text.Message;

/** The lines of a BOM, by what they were matched to. */
final class Matches {
  private static final int MOST_LISTED = 20;

  private final List<Match> all;
  private final boolean settled;
  private final Map<String, List<Match>> byPart = new LinkedHashMap<>();

  Matches(List<Match> all) {
    this(all, false);
  }

  /**
   * {@code settled} if there is an answer for the board even when none of these lines has a sheet.
   */
  Matches(List<Match> all, boolean settled) {
    this.all = all;
    this.settled = settled;
    for (Match match : all) {
      if (match.part() != null) {
        byPart
            .computeIfAbsent(match.part().chosen().reference(), k -> new ArrayList<>())
            .add(match);
      }
    }
  }

  List<Match> all() {
    return all;
  }

  Matches without(Set<BomLine> lines) {
    return new Matches(
        all.stream().filter(match -> !lines.contains(match.line())).toList(), settled);
  }

  /** Each matched revision once. */
  Stream<Revisions> parts() {
    return byPart.values().stream().map(lines -> Objects.requireNonNull(lines.get(0).part()));
  }

  /** The fitted lines that have no part. */
  List<Match> unmatched() {
    return all.stream().filter(match -> match.line().fitted() && match.part() == null).toList();
  }

  List<Match> passives() {
    return all.stream().filter(Match::isPlainPassive).toList();
  }

  /** The designators that these parts are fitted at. */
  List<String> refsOf(Part... parts) {
    return refs(
        Stream.of(parts)
            .map(Part::reference)
            .distinct()
            .flatMap(reference -> byPart.getOrDefault(reference, List.of()).stream())
            .toList());
  }

  /** Says what a rule over the whole board left out; empty if every fitted line is matched. */
  Message caveat() {
    List<Match> passives = passives();
    if (unmatched().size() > passives.size()) {
      return Message.of("sourcing.bom:matches.matched_only");
    }
    return passives.isEmpty()
        ? Message.NONE
        : Message.of("sourcing.bom:matches.passives_not_covered", listed(passives));
  }

  /** Unknown, if a line other than a plain passive is unmatched or nothing is matched at all. */
  Optional<Finding> gap(String rule) {
    List<Match> missed = unmatched();
    if (missed.stream().allMatch(Match::isPlainPassive) && (!byPart.isEmpty() || settled)) {
      return Optional.empty();
    }
    // Passives have a warning of their own, and would bury the lines that matter.
    if (!missed.stream().allMatch(Match::isPlainPassive)) {
      missed = missed.stream().filter(match -> !match.isPlainPassive()).toList();
    }
    Message message =
        missed.isEmpty()
            ? Message.of("sourcing.bom:matches.no_part_fitted")
            : Message.of("sourcing.bom:matches.not_covered", listed(missed));
    Finding gap =
        Finding.of(rule, "not covered", Verdict.UNKNOWN, message)
            .withFix(Message.of("sourcing.bom:matches.import_their_datasheets_correct"))
            .withRefs(refs(missed));
    return Optional.of(
        missed.stream()
            .findFirst()
            .map(first -> first.withMissing(gap))
            .orElseGet(() -> gap.lacking(Missing.Kind.INPUT, "fitted parts")));
  }

  static List<String> refs(List<Match> matches) {
    return matches.stream().flatMap(match -> match.line().designators().stream()).toList();
  }

  /** The designators of these lines, and the places of those that have none. */
  static List<String> refsOrPlaces(List<Match> matches) {
    return matches.stream()
        .map(Match::line)
        .flatMap(l -> l.designators().isEmpty() ? Stream.of(l.place()) : l.designators().stream())
        .toList();
  }

  /** In order and cut short, for a sentence. */
  static String listed(List<Match> matches) {
    return References.brief(refsOrPlaces(matches), MOST_LISTED);
  }

  static String labels(List<Match> matches) {
    return References.describe(refsOrPlaces(matches));
  }
}
