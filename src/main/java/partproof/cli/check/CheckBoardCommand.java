package partproof.cli.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.BoardChecks;
import partproof.app.check.BoardInputs;
import partproof.board.BoardChoices;
import partproof.cli.EncodingOption;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.export.ReportTables;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.part.Part;
import partproof.report.Report;
import partproof.report.SavedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "board",
    description = "Check a board or a netlist against the datasheets of its parts.",
    footer = "%nExample:%n  partproof check board lamp.kicad_pcb --rail VLED=5")
final class CheckBoardCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A KiCad board or netlist, an Eagle or EasyEDA board, or an IPC-D-356 netlist.")
  private @Nullable Path file;

  @Option(names = "--bom", paramLabel = "FILE", description = "A BOM, for values and order codes.")
  private @Nullable Path bom;

  @Option(
      names = "--part",
      paramLabel = "[VALUE=]PART",
      description =
          "The part to fit for every LED, or for one value, reference or footprint. " + PART_HELP)
  private List<String> parts = new ArrayList<>();

  @Option(
      names = "--rail",
      paramLabel = "NET=VOLTS",
      description = "The voltage of a net whose name does not give it.")
  private List<String> rails = new ArrayList<>();

  @Option(
      names = "--controller",
      paramLabel = "FILE",
      description = "The controller's configuration, to check with the board's parts and levels.")
  private @Nullable Path controller;

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description =
          "Save the files and options as this design, and file one report for all its files.")
  private @Nullable String design;

  @Mixin private final BomOptions ofBom = new BomOptions();
  @Mixin private final FirmwareOptions firmware = new FirmwareOptions();
  @Mixin private final ExportOption export = new ExportOption();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    BoardChoices choices = new BoardChoices(parts, rails, firmware.typed, ofBom.choices());
    if (design != null) {
      BoardInputs files = new BoardInputs(read(file), read(bom), read(controller));
      SavedReport saved = app().boardChecks().save(files, choices, design, Partproof.osUser());
      terminal().note("Filed as report " + saved.id() + " of the design " + design);
      return finish(saved.report().withoutDrawing(), saved.parts(), () -> saved);
    }
    if (file == null) {
      throw new BadInputException("name a board file, or a saved design with --design");
    }
    InputFile board = encoding.read(file);
    InputFile lines = read(bom);
    SourceTree sources = controller == null ? null : SourceTree.at(controller, encoding.charset());
    BoardChecks.Result result = app().boardChecks().check(board, lines, sources, choices);
    List<InputFile> inputs = new ArrayList<>(List.of(board));
    Optional.ofNullable(lines).ifPresent(inputs::add);
    Optional.ofNullable(sources).map(SourceTree::inputs).ifPresent(inputs::addAll);
    return finish(
        result.report(),
        result.parts(),
        () ->
            SavedReport.unfiled(
                BoardChecks.KIND,
                inputs,
                choices.options(),
                result.parts(),
                result.drawn(),
                Partproof.osUser()));
  }

  private int finish(Report report, List<Part> used, Supplier<SavedReport> drawn) {
    export.writeCheck(() -> ReportTables.of(waived(report), used), () -> waived(drawn.get()));
    return print(report);
  }

  private @Nullable InputFile read(@Nullable Path path) {
    return path == null ? null : encoding.read(path);
  }
}
