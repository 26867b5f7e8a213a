package partproof.sourcing.choice;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.choice.Point.Area;
import partproof.sourcing.compare.Assessment;
import partproof.sourcing.compare.Outcome;
import partproof.sourcing.compare.Substitution;
import partproof.text.Message;

/** A part that might be taken, and what that would take. */
public record Candidate(Part part, List<Point> points, @Nullable Settings settings) {
  /**
   * Text to paste into a firmware.
   *
   * @param holdsFor the chip and version that it assumes; may be empty
   */
  public record Settings(String firmware, String holdsFor, String text) {}

  public Candidate {
    points = points.stream().distinct().sorted(Comparator.comparing(Point::area)).toList();
  }

  /** Judged by the two sheets alone. */
  public static Candidate of(Substitution substitution) {
    return new Candidate(
        substitution.substitute(),
        substitution.assessments().stream().flatMap(Candidate::point).toList(),
        null);
  }

  static Stream<Point> point(Assessment assessment) {
    Finding finding = assessment.finding();
    Area area =
        Stream.of(Area.values())
            .filter(each -> each.outcome == assessment.outcome())
            .findFirst()
            .orElseThrow();
    return area == Area.CAUTION && finding.verdict() == Verdict.PASS
        ? Stream.empty()
        : Stream.of(
            new Point(
                area,
                finding.rule(),
                assessment.topic(),
                Message.of(
                    "sourcing.choice:point.about",
                    assessment.topic().as("first"),
                    finding.told().then(area == Area.UNKNOWN ? Message.NONE : finding.fix()))));
  }

  /** Stricter than a comparison's: while anything is unknown, no fit is promised. */
  public Outcome outcome() {
    return points.isEmpty() ? Outcome.DROP_IN : points.get(0).area().outcome;
  }

  public boolean surelyFits() {
    return outcome().tone().compareTo(Verdict.WARN) <= 0;
  }

  /** A fit is no plain pass while something about it is open. */
  public Verdict tone() {
    return in(Area.LOOKS).isEmpty() && in(Area.AS_TODAY).isEmpty()
        ? outcome().tone()
        : outcome().tone().worse(Verdict.WARN);
  }

  public boolean isRuledOut() {
    return outcome().tone() == Verdict.FAIL;
  }

  public List<Point> in(Area area) {
    return points.stream().filter(point -> point.area() == area).toList();
  }

  public Candidate and(Point point) {
    return new Candidate(part, Stream.concat(points.stream(), Stream.of(point)).toList(), settings);
  }
}
