package partproof.cli.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.cli.Table;
import partproof.pixel.bench.BenchRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "runs",
    description = "List the filed bench runs, the newest first.",
    footer = "%nExample:%n  partproof bench runs UNNAMED-4020")
final class BenchRunsCommand extends Subcommand {
  @Parameters(paramLabel = "PART", arity = "0..1", description = "Only this part's.")
  private @Nullable String reference;

  @Override
  public Integer call() {
    String mpn = reference == null ? "" : app().parts().find(reference).chosen().mpn();
    List<BenchRun> runs = app().benchRuns().newest(mpn, 0, Integer.MAX_VALUE);
    if (json()) {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      json.putArray("items").addAll(runs.stream().map(BenchRun::json).toList());
      terminal().json(json);
    } else if (runs.isEmpty()) {
      terminal().line("No bench run is filed.");
    } else {
      Table table = new Table();
      table.row("run", "verdict", "part", "rig", "lot", "operator", "at");
      runs.forEach(
          run ->
              table.row(
                  String.valueOf(run.id()),
                  run.seen().simulated() ? "simulated" : run.verdict().label(),
                  run.reference(),
                  run.seen().rig(),
                  run.lot(),
                  run.operator(),
                  run.stamp().when().toString()));
      table.print(terminal());
    }
    return Exit.OK;
  }
}
