package partproof.view;

import java.util.List;
import java.util.stream.Stream;
import partproof.app.check.BoardChecks;
import partproof.app.check.Checks;
import partproof.app.check.ProjectDeclaration;
import partproof.render.ReportKind;
import partproof.view.bench.BenchReport;
import partproof.view.board.BoardReport;
import partproof.view.capture.CaptureReport;
import partproof.view.controller.ControllerReport;
import partproof.view.moisture.MoistureReport;
import partproof.view.reflow.ReflowReport;
import partproof.view.sourcing.BomReport;
import partproof.view.sourcing.QuoteReport;

/** Every kind of report, for its page and for its PDF. */
public final class ReportKinds {
  private ReportKinds() {}

  public static List<ReportKind> all() {
    List<ReportKind> drawn =
        List.of(
            new ControllerReport(),
            new BenchReport(false),
            new BenchReport(true),
            new BomReport(),
            new QuoteReport(),
            new BoardReport(BoardChecks.KIND),
            new BoardReport(ProjectDeclaration.KIND),
            new ReflowReport(),
            new CaptureReport(),
            new MoistureReport());
    Stream<ReportKind> plain =
        Checks.all().stream()
            .filter(check -> drawn.stream().noneMatch(kind -> kind.id().equals(check.kind())))
            .map(PlainReport::new);
    return Stream.concat(drawn.stream(), plain).toList();
  }
}
