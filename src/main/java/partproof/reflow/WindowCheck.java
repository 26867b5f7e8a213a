package partproof.reflow;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Report;
import partproof.report.Verdict;

/** What a board's parts and its paste leave for a profile, before any run. */
public final class WindowCheck {
  private WindowCheck() {}

  public static Report report(List<Revisions> parts, @Nullable Part paste, Alloy alloy) {
    ReflowWindow window = window(parts.stream().map(Revisions::chosen), paste, alloy);
    List<Finding> findings = new ArrayList<>(WindowRule.check(window));
    for (Revisions revisions : parts) {
      Part part = revisions.chosen();
      double peak = peak(part, alloy);
      if (Double.isInfinite(peak)) {
        findings.add(Readings.missing(Metric.PEAK.rule(), part.mpn(), Metric.PEAK.key(alloy)));
        continue;
      }
      revisions.others().stream()
          .filter(other -> peak(other, alloy) < peak)
          .map(
              other ->
                  Finding.of(
                          "part.revision",
                          part.mpn(),
                          Verdict.WARN,
                          "Revision %s was used. Revision %s allows a peak of only %s °C."
                              .formatted(
                                  part.revision(),
                                  other.revision(),
                                  Figure.format(peak(other, alloy))))
                      .withFix(
                          "Find out which you have; " + other.reference() + " selects that one."))
          .forEach(findings::add);
    }
    return new Report(
        RunJson.write(window, JsonNodeFactory.instance.objectNode()),
        parts.stream().map(part -> part.chosen().reference()).toList(),
        findings);
  }

  private static ReflowWindow window(Stream<Part> parts, @Nullable Part paste, Alloy alloy) {
    return ReflowWindow.of(Stream.concat(parts, Stream.ofNullable(paste)).toList(), alloy.prefix());
  }

  private static double peak(Part part, Alloy alloy) {
    return window(Stream.of(part), null, alloy)
        .range(Metric.PEAK.key(alloy))
        .map(ReflowWindow.Range::max)
        .map(ReflowWindow.Edge::value)
        .orElse(Double.POSITIVE_INFINITY);
  }
}
