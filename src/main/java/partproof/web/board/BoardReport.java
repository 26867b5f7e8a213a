package partproof.web.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.check.BoardChecks;
import partproof.app.check.BomChecks;
import partproof.board.drawing.BoardDrawing;
import partproof.pixel.board.LedKind;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.web.bom.BomReport;
import partproof.web.controller.ControllerReport;
import partproof.web.draw.Picture;
import partproof.web.http.Links;
import partproof.web.reports.ReportKind;

/** Draws the board and each kind of LED, then what the controller and the BOM add. */
public final class BoardReport implements ReportKind {
  private static final int MOST_KINDS = 8;

  @Override
  public String id() {
    return BoardChecks.KIND;
  }

  @Override
  public String title() {
    return "Board check";
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    Report report = saved.report();
    BoardDrawing drawing = BoardDrawing.of(report);
    List<Picture> pictures = new ArrayList<>(BoardMap.of(drawing, report).stream().toList());
    drawing.kinds().stream()
        .sorted(Comparator.comparing((LedKind kind) -> verdict(kind, report)).reversed())
        .limit(MOST_KINDS)
        .forEach(kind -> pictures.add(PadPicture.of(kind, report)));
    pictures.addAll(new ControllerReport().pictures(saved));
    if (report.read().has("lines")) {
      pictures.addAll(new BomReport().pictures(saved));
    }
    return pictures;
  }

  @Override
  public boolean numbersFindings() {
    return true;
  }

  /** An old report's files must not take the place of its design's newer ones. */
  @Override
  public Optional<String> again(SavedReport saved) {
    String design = saved.options().get(BomChecks.DESIGN);
    return Optional.of(
        "/check/board?"
            + (design == null ? "report=" + saved.id() : "design=" + Links.encode(design)));
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    List<Map.Entry<String, String>> links = new ArrayList<>(new BomReport().links(saved));
    links.add(
        Map.entry(
            "What if we fit another part?", "/check/board?report=" + saved.id() + "#what-if"));
    return links;
  }

  private static Verdict verdict(LedKind kind, Report report) {
    return kind.findings().stream()
        .map(index -> report.findings().get(index).verdict())
        .reduce(Verdict.PASS, Verdict::worse);
  }
}
