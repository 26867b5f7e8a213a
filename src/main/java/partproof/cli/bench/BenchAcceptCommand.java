package partproof.cli.bench;

import java.util.ArrayList;
import java.util.List;
import partproof.app.Partproof;
import partproof.app.bench.BenchRuns;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.pixel.bench.BenchRun;
import partproof.pixel.bench.BenchValue;
import partproof.render.Table;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "accept")
final class BenchAcceptCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "RUN")
  private String id;

  @Parameters(index = "1..*", paramLabel = "KEY")
  private List<String> keys = new ArrayList<>();

  @Override
  public Integer call() {
    BenchRuns runs = app().benchRuns();
    BenchRun run =
        runs.find(id)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("cli.bench:bench_accept_command.there_no_bench_run", id)));
    if (!keys.isEmpty()) {
      runs.accept(run, keys, Partproof.osUser());
    }
    List<BenchValue> values = runs.values(run);
    if (json()) {
      terminal().json(Json.tree(run.results(values, null)));
      return Exit.OK;
    }
    terminal()
        .line(Text.of("cli.bench:bench_accept_command.heading", run.reference(), run.title()));
    Table table = new Table();
    table.add(
        Text.of("cli.bench:bench_accept_command.key"),
        Text.of("cli.bench:bench_accept_command.part"),
        Text.of("cli.bench:bench_accept_command.measured"),
        "");
    for (BenchValue value : values) {
      table.add(
          value.key().id(),
          value.stated(),
          value.measured(),
          value.accepted()
              ? Text.of("cli.bench:bench_accept_command.accepted")
              : value.becomes().isEmpty()
                  ? value.remark()
                  : Text.of(
                      "cli.bench:bench_accept_command.accepting_gives",
                      value.becomes(),
                      value.remark()));
    }
    terminal().print(table);
    return Exit.OK;
  }
}
