package partproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.board.BoardCheck;
import partproof.board.BoardOptions;
import partproof.board.BomValues;
import partproof.board.circuit.Identities;
import partproof.board.model.Board;
import partproof.board.read.BoardFiles;
import partproof.input.InputFile;
import partproof.sourcing.bom.BomReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "board",
    description = "Check a board or a netlist against the datasheets of its parts.",
    footer = "%nExample:%n  partproof check board lamp.kicad_pcb --rail VLED=5")
final class CheckBoardCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A KiCad board or netlist, an Eagle or EasyEDA board, or an IPC-D-356 netlist.")
  private Path file;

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

  @Override
  public Integer call() {
    BoardOptions options = BoardOptions.parse(rails);
    Board board = BoardFiles.read(InputFile.read(file));
    Identities identities = new Identities(app().parts()::lookUp, parts, app().parts()::findOrRead);
    return print(
        BoardCheck.run(
                bom == null ? board : BomValues.added(board, BomReader.read(InputFile.read(bom))),
                identities,
                options)
            .report());
  }
}
