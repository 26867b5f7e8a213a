package partproof.cli.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.app.Partproof;
import partproof.cli.EncodingOption;
import partproof.cli.ExportOption;
import partproof.cli.MapOption;
import partproof.cli.Subcommand;
import partproof.export.ReportTables;
import partproof.report.Report;
import partproof.report.SavedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "msl",
    description = "Check a log of reels against their floor life, shelf life, card and bake.",
    footer = "%nExample:%n  partproof check msl reel-log.csv --at '2026-06-17 12:00' --level R2=5a")
final class CheckMslCommand extends Subcommand {
  private final Map<String, String> typed = new HashMap<>();

  @Parameters(
      paramLabel = "FILE",
      description = "CSV or a workbook: reel, part, time, event, temperature, humidity.")
  private Path file = Path.of("");

  @Option(
      names = "--level",
      paramLabel = "[REEL=]LEVEL",
      description = "The moisture level on the bag's label, for one reel or for all.")
  private List<String> levels = new ArrayList<>();

  @Option(
      names = "--floor-life",
      paramLabel = "[REEL=]HOURS",
      description = "The floor life on the bag's label.")
  private List<String> floorLives = new ArrayList<>();

  @Mixin private final MapOption map = new MapOption();
  @Mixin private final ExportOption export = new ExportOption();

  @Option(names = "--at", paramLabel = "TIME", description = "Judge as of then. Default: now.")
  void at(String value) {
    typed.put("at", value);
  }

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "Of the times, such as Asia/Shanghai. Default: the site's.")
  void zone(String value) {
    typed.put("zone", value);
  }

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, if the dates do not show it.")
  void dateOrder(String value) {
    typed.put("date-order", value);
  }

  @Option(
      names = "--pause-after-long-exposure",
      paramLabel = "yes|no",
      description =
          "Whether dry storage pauses levels 4 to 6 after more than 8 h out. Default: the site's.")
  void pause(String value) {
    typed.put("pause-after-long-exposure", value);
  }

  @Option(
      names = "--trust-unverified",
      paramLabel = "yes|no",
      description = "Whether unverified figures of J-STD-033 may give a pass. Default: the site's.")
  void trust(String value) {
    typed.put("trust-unverified", value);
  }

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    typed.put("level", String.join("; ", levels));
    typed.put("floor-life", String.join("; ", floorLives));
    typed.put("map", String.join("\n", map.entries));
    typed.values().removeIf(String::isEmpty);
    SavedReport checked =
        app().moistureChecks().check(encoding.read(file), typed, Partproof.osUser());
    Report report = checked.report().withoutDrawing();
    export.writeCheck(
        () -> ReportTables.of(waived(report), checked.parts()), () -> waived(checked));
    return print(report);
  }
}
