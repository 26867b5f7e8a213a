package partproof.cli.check;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import partproof.app.check.BomDeclaration;
import partproof.app.check.ReflowDeclaration;
import partproof.cli.Exit;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.part.Figure;
import partproof.reflow.OvenRun;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.view.reflow.WindowPdf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "reflow",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {ReflowCommand.Window.class, ReflowCommand.Runs.class})
public final class ReflowCommand {
  @Command(name = "window")
  static final class Window extends Subcommand {
    private final DeclaredArguments load =
        new DeclaredArguments(
            List.of(ReflowDeclaration.BOM),
            Stream.concat(ReflowDeclaration.WINDOW.stream(), Stream.of(BomDeclaration.MAP))
                .toList());

    @Mixin private final ExportOption export = new ExportOption();

    @Spec
    void declare(CommandSpec command) {
      load.addTo(command);
    }

    @Override
    public Integer call() {
      SavedReport window = app().reflowChecks().window(load.request(false, terminal()));
      export.write(
          () -> ReportTables.of(waived(window.report()), window.parts()),
          () -> WindowPdf.of(waived(window)));
      return print(window.report());
    }
  }

  @Command(name = "runs")
  static final class Runs extends Subcommand {
    @Option(names = "--oven", paramLabel = "NAME")
    private String oven = "";

    @Option(names = "--design", paramLabel = "NAME")
    private String design = "";

    @Override
    public Integer call() {
      List<OvenRun> runs = app().reflowChecks().runs(oven, design, 0, Integer.MAX_VALUE);
      if (json()) {
        terminal().json(OvenRun.json(runs));
      } else if (runs.isEmpty()) {
        terminal().line(Text.of("cli.check:reflow_command.no_runs_file_one"));
      } else {
        Table table = new Table();
        table.add(
            Text.of("cli.check:reflow_command.report"),
            Text.of("cli.check:reflow_command.filed"),
            Text.of("cli.check:reflow_command.oven"),
            Text.of("cli.check:reflow_command.design"),
            Text.of("cli.check:reflow_command.peak"),
            Text.of("cli.check:reflow_command.pwi"),
            Text.of("cli.check:reflow_command.verdict"),
            Text.of("cli.check:reflow_command.log"));
        for (OvenRun run : runs) {
          table.add(
              String.valueOf(run.report()),
              run.stamp().when().truncatedTo(ChronoUnit.SECONDS).toString(),
              run.oven(),
              run.design(),
              Figure.format(run.peak()) + " °C",
              run.pwi() == null ? "" : Figure.format(run.pwi()) + " %",
              run.verdict().label(),
              run.file());
        }
        terminal().print(table);
      }
      return Exit.OK;
    }
  }
}
