package partproof.cli.sourcing;

import java.util.List;
import partproof.app.Partproof;
import partproof.app.sourcing.Designs;
import partproof.cli.Exit;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.cli.Terminal;
import partproof.render.ReportTables;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.BomTables;
import partproof.sourcing.bom.Design;
import partproof.sourcing.bom.DesignJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "designs",
    subcommands = {
      DesignsCommand.Check.class,
      DesignsCommand.Approve.class,
      DesignsCommand.Withdraw.class
    })
public final class DesignsCommand extends Subcommand {
  @Override
  public Integer call() {
    List<Design> designs = app().designs().all();
    if (json()) {
      terminal().json(DesignJson.write(designs, app().designs()::changes));
    } else if (designs.isEmpty()) {
      terminal().line(Text.of("cli.sourcing:designs_command.no_designs_save_one"));
    } else {
      for (Design design : designs) {
        show(design, terminal());
        app()
            .designs()
            .changes(design)
            .forEach(
                change ->
                    terminal()
                        .line(
                            "  "
                                + Text.of(
                                    "cli.sourcing:designs_command.since_last_report", change)));
      }
    }
    return Exit.of(Verdict.PASS);
  }

  private static void show(Design design, Terminal terminal) {
    terminal.line(
        Text.of(
            "cli.sourcing:designs_command.saved",
            design.name(),
            design.fileNames(),
            design.stamp().who()));
    for (Approval approval : design.approvals()) {
      terminal.line(
          "  "
              + Text.of(
                  "cli.sourcing:designs_command.approval_place",
                  approval.id(),
                  approval.substitute(),
                  approval.original(),
                  approval.given().name(),
                  approval.given().reason()));
      Approval.Compared compared = approval.comparison();
      if (compared != null) {
        terminal.line(
            "    "
                + Text.of(
                    "cli.sourcing:designs_command.compared",
                    compared.original(),
                    compared.summary()));
      }
      Approval.Signature withdrawn = approval.withdrawn();
      if (withdrawn != null) {
        terminal.line(
            "    "
                + Text.of(
                    "cli.sourcing:designs_command.withdrawn",
                    withdrawn.name(),
                    withdrawn.reason()));
      }
    }
  }

  @Command(name = "check")
  static final class Check extends Subcommand {
    @Parameters(paramLabel = "NAME")
    private String name = "";

    @Option(names = "--move")
    boolean move;

    @Mixin private final ExportOption export = new ExportOption();

    @Override
    public Integer call() {
      Design design = app().designs().named(name);
      app().designs().changes(design).forEach(terminal()::note);
      SavedReport saved =
          move
              ? app().designs().move(design, Partproof.osUser())
              : app().designs().check(design, Partproof.osUser());
      terminal()
          .note(
              Text.of(
                  "cli.sourcing:designs_command.filed_report_design", saved.id(), design.name()));
      Report report = BomTables.withoutLines(saved.report().withoutDrawing());
      export.writeCheck(() -> ReportTables.of(waived(report), saved.parts()), () -> waived(saved));
      return print(report);
    }
  }

  /** A decision that someone signs. */
  abstract static class Signed extends Subcommand {
    @Option(names = "--name", required = true, paramLabel = "NAME")
    String name = "";

    @Option(names = "--reason", required = true, paramLabel = "TEXT")
    String reason = "";

    final int done(Design design) {
      if (json()) {
        terminal().json(DesignJson.write(design, app().designs().changes(design)));
      } else {
        show(design, terminal());
      }
      return Exit.of(Verdict.PASS);
    }
  }

  @Command(name = "approve")
  static final class Approve extends Signed {
    @Parameters(index = "0", paramLabel = "ORIGINAL")
    private String original = "";

    @Parameters(index = "1", paramLabel = "SUBSTITUTE")
    private String substitute = "";

    @Option(names = "--design", required = true, paramLabel = "NAME")
    private String design = "";

    @Override
    public Integer call() {
      Designs designs = app().designs();
      return done(
          designs.approve(
              designs.named(design), original, substitute, name, reason, Partproof.osUser()));
    }
  }

  @Command(name = "withdraw")
  static final class Withdraw extends Signed {
    @Parameters(paramLabel = "APPROVAL")
    private long approval;

    @Override
    public Integer call() {
      return done(app().designs().withdraw(approval, name, reason, Partproof.osUser()));
    }
  }
}
