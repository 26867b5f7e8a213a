package partproof.cli.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.json.Json;
import partproof.pixel.bench.rig.SerialLine;
import partproof.text.Text;
import picocli.CommandLine.Command;

@Command(name = "ports")
final class BenchPortsCommand extends Subcommand {
  @Override
  public Integer call() {
    List<SerialLine.Port> ports = SerialLine.ports();
    if (json()) {
      terminal()
          .json(
              JsonNodeFactory.instance.arrayNode().addAll(ports.stream().map(Json::tree).toList()));
    } else if (ports.isEmpty()) {
      terminal().line(Text.of("cli.bench:bench_ports_command.no_serial_port_found"));
    } else {
      ports.forEach(port -> terminal().line("%-24s %s".formatted(port.name(), port.description())));
    }
    return Exit.OK;
  }
}
