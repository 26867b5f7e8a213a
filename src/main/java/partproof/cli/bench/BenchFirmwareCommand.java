package partproof.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import partproof.cli.Exit;
import partproof.cli.NewFile;
import partproof.cli.Subcommand;
import partproof.json.Json;
import partproof.pixel.bench.rig.Firmware;
import partproof.text.Message;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "firmware")
final class BenchFirmwareCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE")
  private Path file = Path.of("partproof-rig.hex");

  @Option(names = "--port", paramLabel = "PORT")
  private String port = "PORT";

  @Override
  public Integer call() throws IOException {
    byte[] hex = Firmware.hex();
    boolean alreadyThere =
        Files.isRegularFile(file)
            && Files.isReadable(file)
            && Files.size(file) == hex.length
            && Arrays.equals(Files.readAllBytes(file), hex);
    if (!alreadyThere) {
      NewFile.write(file, out -> out.write(hex));
    }
    if (json()) {
      terminal()
          .json(
              Json.tree(
                  new Written(
                      file.toString(),
                      Firmware.BOARDS.stream()
                          .map(
                              board ->
                                  new Flashing(
                                      board.name(), board.flashCommand(port, file.toString())))
                          .toList())));
      return Exit.OK;
    }
    terminal()
        .line(Text.of("cli.bench:bench_firmware_command.wrote_flashing_replaces_board", file));
    for (Firmware.Board board : Firmware.BOARDS) {
      terminal().line("");
      terminal().line(Text.of("cli.bench:bench_firmware_command.board", board.name()));
      terminal().line("  " + board.flashCommand(port, file.toString()));
    }
    terminal().line("");
    terminal().line(Text.of("cli.bench:bench_firmware_command.partproof_bench_ports_lists"));
    return Exit.OK;
  }

  private record Written(String file, List<Flashing> boards) {}

  private record Flashing(Message board, String command) {}
}
