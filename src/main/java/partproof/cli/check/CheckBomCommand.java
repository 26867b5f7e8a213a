package partproof.cli.check;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.BomChecks;
import partproof.cli.EncodingOption;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bom",
    description = "Check a BOM's parts, counts, floor life and reflow window.",
    footer = "%nExample:%n  partproof check bom panel-bom.csv --design Panel --export panel.xlsx")
final class CheckBomCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "CSV, TSV, XLSX or XLS.")
  private @Nullable Path file;

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description =
          "Save FILE as this design's BOM and file the report. Without FILE, check the saved BOM.")
  private @Nullable String design;

  @Mixin private final BomOptions options = new BomOptions();
  @Mixin private final ExportOption export = new ExportOption();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    if (design == null) {
      if (file == null) {
        throw new BadInputException("name a BOM file, or a saved design with --design");
      }
      InputFile bom = encoding.read(file);
      BomCheck check = app().bomChecks().check(bom, options.choices());
      return finish(
          SavedReport.unfiled(
              BomChecks.KIND,
              List.of(bom),
              check.bom().choices().options(),
              check.parts(),
              check.report(),
              Partproof.osUser()));
    }
    String user = Partproof.osUser();
    SavedReport saved =
        file == null
            ? app().bomChecks().save(options.choices(), design, user)
            : app().bomChecks().save(encoding.read(file), options.choices(), design, user);
    terminal().note("Filed as report " + saved.id() + " of the design " + design);
    app().designs().changes(app().designs().named(design)).forEach(terminal()::note);
    return finish(saved);
  }

  private int finish(SavedReport checked) {
    Report report = checked.report();
    export.writeCheck(() -> BomTables.of(waived(report), checked.parts()), () -> waived(checked));
    return print(json() ? report : BomTables.withoutLines(report));
  }
}
