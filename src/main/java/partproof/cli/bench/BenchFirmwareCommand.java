package partproof.cli.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import partproof.cli.Exit;
import partproof.cli.NewFile;
import partproof.cli.Subcommand;
import partproof.pixel.bench.rig.Firmware;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "firmware",
    description = "Write the Arduino rig's firmware, and print the command that flashes it.")
final class BenchFirmwareCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write it. Default: ${DEFAULT-VALUE}.")
  private Path file = Path.of("partproof-rig.hex");

  @Option(names = "--port", paramLabel = "PORT", description = "The port to name in the command.")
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
      terminal().json(commands());
      return Exit.OK;
    }
    terminal().line("Wrote " + file + ". Flashing it replaces the board's sketch.");
    for (Firmware.Board board : Firmware.BOARDS) {
      terminal().line("");
      terminal().line(board.name() + ":");
      terminal().line("  " + board.flashCommand(port, file.toString()));
    }
    terminal().line("");
    terminal().line("'partproof bench ports' lists the ports.");
    return Exit.OK;
  }

  private ObjectNode commands() {
    ObjectNode result = JsonNodeFactory.instance.objectNode().put("file", file.toString());
    ArrayNode boards = result.putArray("boards");
    for (Firmware.Board board : Firmware.BOARDS) {
      boards
          .addObject()
          .put("board", board.name())
          .put("command", board.flashCommand(port, file.toString()));
    }
    return result;
  }
}
