package partproof.web.reports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.part.Evidence;
import partproof.part.Part;
import partproof.part.Source;
import partproof.render.Opening;
import partproof.render.Outline;
import partproof.render.draw.Picture;
import partproof.report.Finding;
import partproof.report.SavedReport;
import partproof.report.SavedWaiver;
import partproof.report.Verdict;
import partproof.view.Links;
import partproof.web.http.Page;

/**
 * A saved report.
 *
 * @param again the address of the form that repeats the check
 * @param withOriginal those of its parts whose document is stored
 */
public record ReportPage(
    SavedReport saved,
    String title,
    Opening opening,
    Outline outline,
    List<Picture> pictures,
    Map<Integer, Picture> closeUps,
    boolean numbered,
    Optional<String> again,
    List<Map.Entry<String, String>> links,
    List<Part> withOriginal,
    List<Source> downloadable,
    List<SavedWaiver> waivers,
    WaiverForm typed,
    AnswerForm answers)
    implements Page {
  /** All but the passes, the worst first. */
  public List<Finding> open() {
    return saved.report().open().stream().map(saved.report().findings()::get).toList();
  }

  public List<Finding> with(Verdict verdict) {
    return outline.with(verdict);
  }

  /** Null where no picture refers to findings. */
  public @Nullable Integer number(Finding finding) {
    return numbered ? outline.number(finding) : null;
  }

  public @Nullable Picture closeUp(Finding finding) {
    return closeUps.get(outline.index(finding));
  }

  /** Into the stored sheet that holds this evidence, else null. */
  public @Nullable String link(Evidence evidence) {
    return saved.parts().stream()
        .filter(part -> cites(part, evidence))
        .findFirst()
        .filter(withOriginal::contains)
        .map(part -> Links.evidence(part, part.sheet().parameters(), evidence))
        .orElse(null);
  }

  private static boolean cites(Part part, Evidence evidence) {
    return part.sheet().parameters().stream()
        .flatMap(parameter -> parameter.readings().stream())
        .anyMatch(reading -> reading.evidence().contains(evidence));
  }

  @Override
  public String template() {
    return "reports/report.jte";
  }
}
