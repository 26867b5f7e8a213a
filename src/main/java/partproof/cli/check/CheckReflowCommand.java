package partproof.cli.check;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import partproof.app.Partproof;
import partproof.app.check.BomChecks;
import partproof.app.check.ReflowChoices;
import partproof.cli.EncodingOption;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.export.ReportTables;
import partproof.input.InputFile;
import partproof.report.Report;
import partproof.report.SavedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reflow",
    description = "Check an oven's temperature log against every part on the board.",
    footer =
        "%nWith --oven or --design the run is filed.%n%nExample:%n  partproof check reflow run.csv --bom panel-bom.csv --passes 2")
final class CheckReflowCommand extends Subcommand {
  private final Map<String, String> typed = new HashMap<>();

  @Parameters(paramLabel = "FILE", description = "A log, as text or a workbook.")
  private Path file = Path.of("");

  @Mixin private final OvenLoadOptions load = new OvenLoadOptions();
  @Mixin private final OvenLogOptions log = new OvenLogOptions();
  @Mixin private final ExportOption export = new ExportOption();

  @Option(names = "--oven", paramLabel = "NAME", description = "File the run under this oven.")
  void oven(String value) {
    typed.put("oven", value);
  }

  @Option(
      names = "--passes",
      paramLabel = "N",
      description = "How often the parts go through the oven. Default: 1.")
  void passes(String value) {
    typed.put("passes", value);
  }

  @Option(
      names = "--slope-window",
      paramLabel = "SECONDS",
      description = "The window of the steepest slopes. Default: 10.")
  void slopeWindow(String value) {
    typed.put("slope-window", value);
  }

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    typed.putAll(log.typed);
    ReflowChoices choices = load.choices(encoding, typed);
    InputFile input = encoding.read(file);
    if (choices.option(ReflowChoices.OVEN).isEmpty()
        && choices.option(BomChecks.DESIGN).isEmpty()) {
      return finish(app().reflowChecks().check(input, choices, export.isPdf(), Partproof.osUser()));
    }
    SavedReport saved = app().reflowChecks().save(input, choices, Partproof.osUser());
    terminal().note("Filed as report " + saved.id());
    return finish(saved);
  }

  private int finish(SavedReport checked) {
    Report report = checked.report().withoutDrawing();
    export.writeCheck(
        () -> ReportTables.of(waived(report), checked.parts()), () -> waived(checked));
    return print(report);
  }
}
