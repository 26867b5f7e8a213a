package partproof.cli;

import partproof.input.BadInputException;
import partproof.render.ReportTables;
import partproof.render.pdf.PdfReport;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.view.ReportKinds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "report")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "NUMBER")
  private long id;

  @Mixin private final ExportOption export = new ExportOption();

  @Override
  public Integer call() {
    SavedReport filed =
        app()
            .reports()
            .find(id)
            .orElseThrow(
                () -> new BadInputException(Text.of("cli:report_command.there_no_report", id)));
    Report report = app().waivers().applied(filed).report();
    SavedReport saved = filed.with(waived(report));
    export.write(
        () ->
            ReportKinds.all().stream()
                .filter(kind -> kind.id().equals(saved.kind()))
                .findFirst()
                .map(kind -> kind.tables(saved))
                .orElseGet(() -> ReportTables.of(saved)),
        () -> PdfReport.of(saved, app().waivers().of(filed), ReportKinds.all()));
    return print(report.withoutDrawing());
  }
}
