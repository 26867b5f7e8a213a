package partproof.sourcing.compare;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.SavedReport;

/** What changed between two sheets of one part, and the saved reports that used the first. */
public record RevisionChanges(
    Part from, Part to, List<Comparison.Row> changed, List<Affected> reports) {
  /** A report on the earlier sheet, and those of its rules that rest on a changed value. */
  public record Affected(SavedReport report, List<String> rules) {}

  private static final Set<String> OF_THE_DOCUMENT = Set.of(Key.REVISION.id(), Key.DATE.id());

  /** The parameters that rules use beside the one that they cite. */
  private static final Map<String, Pattern> ALSO_USED =
      Map.of(
          "supply", Pattern.compile("(rating|electrical)\\.(stated_)?supply"),
          "logic", Pattern.compile("electrical\\.vih|rating\\.input_voltage"),
          "current", Pattern.compile(".*(channel|output|quiescent)_current"),
          "frame_rate", Pattern.compile("timing\\.reset"),
          "pinout", Pattern.compile("pin\\..*|package\\.pads"),
          "polarity", Pattern.compile("pin\\..*"),
          "package", Pattern.compile("package\\..*"),
          "moisture", Pattern.compile("(msl|bake)\\..*"),
          "reflow_window", Pattern.compile("reflow\\..*"));

  public static RevisionChanges of(Part from, Part to, List<SavedReport> onFrom) {
    List<Comparison.Row> changed =
        Comparison.rowsOf(List.of(from, to)).stream()
            .filter(
                row ->
                    row.state() != Comparison.State.SAME
                        && !OF_THE_DOCUMENT.contains(row.info().key()))
            .toList();
    return new RevisionChanges(
        from, to, changed, onFrom.stream().map(report -> affected(report, changed)).toList());
  }

  private static Affected affected(SavedReport saved, List<Comparison.Row> changed) {
    return new Affected(
        saved,
        saved.report().findings().stream()
            .filter(finding -> changed.stream().anyMatch(row -> restsOn(finding, row)))
            .map(Finding::rule)
            .distinct()
            .toList());
  }

  private static boolean restsOn(Finding finding, Comparison.Row row) {
    String key = row.info().key();
    Pattern used = ALSO_USED.get(finding.rule().substring(finding.rule().indexOf('.') + 1));
    boolean cites =
        row.cells().get(0).stream()
            .flatMap(p -> p.readings().stream())
            .anyMatch(r -> r.mainEvidence().equals(finding.evidence()));
    return cites || finding.rule().equals(key) || (used != null && used.matcher(key).matches());
  }
}
