package partproof.cli.bench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.json.Json;
import partproof.pixel.bench.BenchRun;
import partproof.render.Table;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "runs")
final class BenchRunsCommand extends Subcommand {
  @Parameters(paramLabel = "PART", arity = "0..1")
  private @Nullable String reference;

  private record Runs(List<BenchRun.Summary> items) {}

  @Override
  public Integer call() {
    String mpn = reference == null ? "" : app().parts().find(reference).chosen().mpn();
    List<BenchRun> runs = app().benchRuns().newest(mpn, 0, Integer.MAX_VALUE);
    if (json()) {
      terminal().json(Json.tree(new Runs(runs.stream().map(BenchRun::summary).toList())));
    } else if (runs.isEmpty()) {
      terminal().line(Text.of("cli.bench:bench_runs_command.no_bench_run_filed"));
    } else {
      Table table = new Table();
      table.add(
          Text.of("cli.bench:bench_runs_command.run"),
          Text.of("cli.bench:bench_runs_command.verdict"),
          Text.of("cli.bench:bench_runs_command.part"),
          Text.of("cli.bench:bench_runs_command.rig"),
          Text.of("cli.bench:bench_runs_command.lot"),
          Text.of("cli.bench:bench_runs_command.operator"),
          Text.of("cli.bench:bench_runs_command.at"));
      runs.forEach(
          run ->
              table.add(
                  String.valueOf(run.id()),
                  run.seen().simulated()
                      ? Text.of("cli.bench:bench_runs_command.simulated")
                      : run.verdict().label(),
                  run.reference(),
                  run.seen().rig(),
                  run.lot(),
                  run.operator(),
                  run.stamp().when().toString()));
      terminal().print(table);
    }
    return Exit.OK;
  }
}
