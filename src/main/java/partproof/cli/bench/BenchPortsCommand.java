package partproof.cli.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.pixel.bench.rig.SerialLine;
import picocli.CommandLine.Command;

@Command(name = "ports", description = "List the serial ports.")
final class BenchPortsCommand extends Subcommand {
  @Override
  public Integer call() {
    List<SerialLine.Port> ports = SerialLine.ports();
    if (json()) {
      ArrayNode rows = JsonNodeFactory.instance.arrayNode();
      ports.forEach(
          port -> rows.addObject().put("port", port.name()).put("description", port.description()));
      terminal().json(rows);
    } else if (ports.isEmpty()) {
      terminal().line("No serial port was found. Plug the rig in, with a cable that carries data.");
    } else {
      ports.forEach(port -> terminal().line("%-24s %s".formatted(port.name(), port.description())));
    }
    return Exit.OK;
  }
}
