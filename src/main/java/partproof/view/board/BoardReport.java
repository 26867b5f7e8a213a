package partproof.view.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.app.check.BomChecks;
import partproof.pixel.board.LedKind;
import partproof.pixel.board.PixelDrawing;
import partproof.render.ReportKind;
import partproof.render.draw.Picture;
import partproof.report.AssemblyList;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.text.Text;
import partproof.view.Links;
import partproof.view.controller.ControllerReport;
import partproof.view.sourcing.BomReport;

/**
 * Draws the board, its power tree and each kind of LED, then what the controller and the BOM add.
 */
public final class BoardReport implements ReportKind {
  private static final int MOST_KINDS = 8;

  private final String id;

  /** A project's report is filed as a board's, but keeps its own kind when it is only printed. */
  public BoardReport(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return Text.of("view.board:board_report.board_check");
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    Report report = saved.report();
    PixelDrawing drawing = PixelDrawing.of(report);
    List<Picture> pictures = new ArrayList<>(BoardMap.of(drawing, report).stream().toList());
    PowerPicture.of(report).ifPresent(pictures::add);
    Map<String, List<Integer>> findings = LedKind.padFindings(report.findings());
    drawing.kinds().stream()
        .sorted(
            Comparator.comparing((LedKind kind) -> verdict(kind.findings(findings), report))
                .reversed())
        .limit(MOST_KINDS)
        .forEach(kind -> pictures.add(PadPicture.of(kind, kind.findings(findings), report)));
    Stream.ofNullable(drawing.charts())
        .flatMap(List::stream)
        .map(PinPicture::of)
        .forEach(pictures::add);
    pictures.addAll(new ControllerReport().pictures(saved));
    if (report.read().has("lines") || report.read().has(AssemblyList.FIELD)) {
      pictures.addAll(new BomReport().pictures(saved));
    }
    return pictures;
  }

  @Override
  public Map<Integer, Picture> closeUps(SavedReport saved) {
    return CloseUp.of(PixelDrawing.of(saved.report()).board(), saved.report());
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
            Text.of("view.board:board_report.what_if_we_fit"),
            "/check/board?report=" + saved.id() + "#what-if"));
    return links;
  }

  private static Verdict verdict(List<Integer> findings, Report report) {
    return findings.stream()
        .map(index -> report.findings().get(index).verdict())
        .reduce(Verdict.PASS, Verdict::worse);
  }
}
