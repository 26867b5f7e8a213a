package partproof.cli.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.bench.BenchRuns;
import partproof.cli.EncodingOption;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.input.archive.SourceTree;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.Measurement;
import partproof.pixel.bench.Procedure;
import partproof.pixel.bench.rig.Rigs;
import partproof.render.ReportTables;
import partproof.report.SavedReport;
import partproof.store.StoreException;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run")
final class BenchRunCommand extends Subcommand {
  @Option(names = "--part", paramLabel = "PART", required = true)
  private String reference;

  @Option(names = "--rig", paramLabel = "RIG", required = true)
  private String rig;

  @Option(names = "--pixels", paramLabel = "N")
  private String pixels = "";

  @Option(names = "--lot", paramLabel = "LOT")
  private String lot = "";

  @Option(names = "--operator", paramLabel = "NAME")
  private String operator = "";

  @Option(names = "--controller", paramLabel = "FILE")
  private @Nullable Path controller;

  @Option(names = "--chip", paramLabel = "CHIP")
  private String chip = "";

  @Option(names = "--library-version", paramLabel = "VERSION")
  private String libraryVersion = "";

  @Option(names = "--budget", paramLabel = "MA")
  private String budget = "";

  @Option(names = "--soak", paramLabel = "SECONDS")
  private String soak = "";

  @Option(names = "--no-save")
  private boolean unsaved;

  @Mixin private final ExportOption export = new ExportOption();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    Rigs.check(rig);
    String user = Partproof.osUser();
    BenchPlan plan =
        BenchPlan.of(
            app().parts().findOrRead(reference).chosen(),
            Map.of(
                "rig",
                rig,
                "pixels",
                pixels,
                "budget",
                budget,
                "soak",
                soak,
                "lot",
                lot,
                "operator",
                operator,
                "chip",
                chip,
                "library-version",
                libraryVersion),
            controller == null ? null : SourceTree.at(controller, encoding.charset()),
            user);
    Measurement seen =
        Procedure.run(Rigs.open(rig, plan.strip()), plan, TerminalOperator.at(terminal()));
    SavedReport judged = BenchRuns.judge(plan, seen, user);
    SavedReport saved;
    try {
      saved = unsaved ? judged : app().benchRuns().save(plan, seen, user);
    } catch (StoreException e) {
      // The measurements took someone's time, so they are shown all the same.
      print(judged.report().withoutDrawing());
      throw e;
    }
    ObjectNode more = JsonNodeFactory.instance.objectNode();
    if (saved.filed()) {
      more.put("id", saved.id());
      terminal()
          .note(
              seen.simulated()
                  ? Text.of("cli.bench:bench_run_command.filed_simulated_run", saved.id())
                  : Text.of("cli.bench:bench_run_command.filed_run_partproof_bench", saved.id()));
    }
    export.writeCheck(() -> ReportTables.of(waived(saved)), () -> waived(saved));
    return print(saved.report().withoutDrawing(), more);
  }
}
