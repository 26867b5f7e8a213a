package partproof.web;

import java.util.List;
import java.util.stream.Stream;
import partproof.app.check.Checks;
import partproof.web.bench.BenchReport;
import partproof.web.board.BoardReport;
import partproof.web.bom.BomReport;
import partproof.web.capture.CaptureReport;
import partproof.web.check.PlainReport;
import partproof.web.controller.ControllerReport;
import partproof.web.moisture.MoistureReport;
import partproof.web.reflow.ReflowReport;
import partproof.web.reports.ReportKind;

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
            new BoardReport(),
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
