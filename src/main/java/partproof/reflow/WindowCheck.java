package partproof.reflow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** What a board's parts and its paste leave for a profile, before any run. */
public final class WindowCheck {
  private WindowCheck() {}

  public static Report report(
      List<Revisions> parts, StandIns standIns, @Nullable Part paste, Alloy alloy) {
    ReflowWindow window =
        ReflowWindow.of(
            Stream.of(
                    parts.stream().map(Revisions::chosen),
                    Stream.ofNullable(paste),
                    standIns.parts().stream())
                .flatMap(some -> some)
                .toList(),
            alloy.prefix());
    List<Finding> findings = new ArrayList<>(WindowRule.check(window));
    if (parts.isEmpty() && !standIns.groups().isEmpty()) {
      findings.add(ReflowCheck.noPart(standIns));
    }
    for (Revisions revisions : parts) {
      Part part = revisions.chosen();
      double peak = ReflowWindow.peak(part, alloy);
      if (Double.isInfinite(peak)) {
        if (!standIns.covers(part)) {
          findings.add(Readings.missing(Metric.PEAK.rule(), part.mpn(), Metric.PEAK.key(alloy)));
        }
        continue;
      }
      revisions.others().stream()
          .filter(other -> ReflowWindow.peak(other, alloy) < peak)
          .map(
              other ->
                  Finding.of(
                          "part.revision",
                          part.mpn(),
                          Verdict.WARN,
                          Message.of(
                              "reflow:window_check.revision_used_revision_allows",
                              part.revision(),
                              other.revision(),
                              Figure.format(ReflowWindow.peak(other, alloy))))
                      .withFix(
                          Message.of("reflow:window_check.find_out_which_you", other.reference())))
          .forEach(findings::add);
    }
    return new Report(
        Json.tree(ReflowRead.Window.of(window)),
        parts.stream().map(part -> part.chosen().reference()).toList(),
        findings);
  }
}
