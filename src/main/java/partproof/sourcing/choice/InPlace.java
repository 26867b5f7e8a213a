package partproof.sourcing.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.choice.Point.Area;
import partproof.sourcing.compare.Assessment;
import partproof.sourcing.compare.Substitution;
import partproof.text.Message;

/**
 * Judges a substitute by what it changes in a design's findings.
 *
 * @param refs where the part is fitted
 * @param before the design's findings with the original
 * @param after the same with the substitute
 */
public record InPlace(
    Substitution substitution, List<String> refs, List<Finding> before, List<Finding> after) {
  private static final String WINDOW = "bom.reflow_window";
  private static final String OF_FIRMWARE =
      "(timing|protocol)\\..*|controller\\.(?!supply|logic|current|psu).*";
  private static final String OF_PROCESS = WINDOW + "|bom\\.moisture";

  /** A rule of the two sheets, and the rules that ask the same of the design itself. */
  private static final Map<String, String> ASKED_OF_DESIGN =
      Map.of(
          "substitute.timing", "timing\\..*",
          "substitute.color_order", "protocol\\..*",
          "substitute.supply", "(board|controller)\\.supply",
          "substitute.logic", "(board|controller)\\.logic");

  public Candidate judge() {
    List<Point> points = new ArrayList<>();
    // Where the two sheets differ, it is no excuse that the design has the same finding today.
    List<Finding> deciding = new ArrayList<>();
    for (Assessment assessment : substitution.assessments()) {
      List<Finding> own = askingTheSame(assessment);
      if (Candidate.point(assessment).findAny().isPresent()) {
        deciding.addAll(own);
        if (!isSettled(assessment, own)) {
          Candidate.point(assessment).map(this::inDesign).forEach(points::add);
        }
      }
    }
    Set<String> today = before.stream().map(this::gist).collect(Collectors.toSet());
    for (Finding finding : after) {
      if (finding.verdict() == Verdict.PASS) {
        narrowed(finding).forEach(points::add);
      } else if (deciding.contains(finding) || !today.contains(gist(finding))) {
        points.add(Point.of(area(finding), finding));
      } else if (finding.verdict() != Verdict.WARN && isAboutPart(finding)) {
        points.add(Point.of(Area.AS_TODAY, finding));
      }
    }
    return new Candidate(substitution.substitute(), points, null);
  }

  /** Two unknowns of a comparison leave no doubt that the part works in the design. */
  private Point inDesign(Point point) {
    if (point.area() != Area.UNKNOWN) {
      return point;
    }
    if (point.rule().equals("substitute.brightness")) {
      return new Point(Area.LOOKS, point.rule(), point.topic(), point.text());
    }
    return FloorLife.of(substitution.substitute())
        .filter(life -> point.rule().equals("substitute.moisture"))
        .map(
            life ->
                new Point(
                    Area.OVEN,
                    point.rule(),
                    point.topic(),
                    point
                        .text()
                        .then(
                            Message.of(
                                "sourcing.choice:in_place.keep_floor_life",
                                substitution.substitute().number(),
                                life.describe()))))
        .orElse(point);
  }

  private List<Finding> askingTheSame(Assessment assessment) {
    String rules = ASKED_OF_DESIGN.getOrDefault(assessment.finding().rule(), "");
    return after.stream().filter(f -> f.rule().matches(rules) && isAboutPart(f)).toList();
  }

  /** Whether the design's own findings take the place of what the two sheets say. */
  private boolean isSettled(Assessment assessment, List<Finding> own) {
    if (assessment.finding().rule().equals("substitute.reflow")) {
      return substitution.substitute().parameter(Key.REFLOW_PEAK).isPresent()
          && after.stream().anyMatch(f -> f.rule().equals(WINDOW) && !f.limit().isEmpty());
    }
    // Another part's findings may be about its outputs, which say nothing of its inputs.
    return substitution.original().isAddressable()
        && !own.isEmpty()
        && assessment.outcome().tone() != Verdict.FAIL;
  }

  private boolean isAboutPart(Finding finding) {
    return finding.refs().isEmpty()
        ? substitution.original().isAddressable()
            && finding.rule().matches("(timing|protocol|controller)\\..*")
        : !Collections.disjoint(finding.refs(), refs);
  }

  /** A window that is still open, but no longer holds every profile that it held. */
  private Stream<Point> narrowed(Finding finding) {
    if (!finding.rule().equals(WINDOW) || finding.limit().isEmpty()) {
      return Stream.empty();
    }
    boolean holds =
        before.stream()
            .filter(f -> f.rule().equals(WINDOW) && f.subject().equals(finding.subject()))
            .anyMatch(f -> finding.limit().covers(f.limit()));
    return holds ? Stream.empty() : Stream.of(Point.of(Area.OVEN, finding));
  }

  private static Area area(Finding finding) {
    boolean process = finding.rule().matches(OF_PROCESS);
    if (finding.verdict() == Verdict.UNKNOWN) {
      return Area.UNKNOWN;
    }
    if (finding.verdict() == Verdict.WARN) {
      return process ? Area.OVEN : Area.CAUTION;
    }
    if (finding.rule().matches(OF_FIRMWARE)) {
      return Area.FIRMWARE;
    }
    return process ? Area.SHORTFALL : Area.BOARD;
  }

  /** What a finding says, whichever of the two parts it names. */
  private String gist(Finding finding) {
    String said =
        Message.list(
                List.of(
                    finding.rule(),
                    finding.verdict().label(),
                    finding.subject(),
                    finding.message()))
            .text();
    for (String name :
        Stream.of(substitution.original(), substitution.substitute())
            .flatMap(
                part ->
                    Stream.of(part.orderedReference(), part.reference(), part.number(), part.mpn()))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList()) {
      said = said.replace(name, "");
    }
    return said;
  }
}
