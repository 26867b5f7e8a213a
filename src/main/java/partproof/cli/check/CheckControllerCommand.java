package partproof.cli.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.ControllerChecks;
import partproof.cli.EncodingOption;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.export.ReportTables;
import partproof.input.archive.SourceTree;
import partproof.part.Revisions;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.FittedParts;
import partproof.report.Report;
import partproof.report.SavedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "controller",
    description = "Check what a controller's configuration puts on the wire against a part.",
    footer =
        "%nExample:%n  partproof check controller cfg.json --part UNNAMED-4020 --supply 5 --logic 3.3")
final class CheckControllerCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "A configuration, sketch or ZIP for WLED, ESPHome, FastLED, Adafruit NeoPixel, Zephyr, QMK, Klipper, ESP-IDF, MicroPython, CircuitPython or rpi_ws281x. Without one, give the times.")
  private @Nullable Path file;

  @Option(
      names = "--part",
      paramLabel = "[OUTPUT=]PART",
      description = PART_HELP + " 2=PART is for the second output only.")
  private List<String> parts = new ArrayList<>();

  @Option(
      names = "--lot",
      paramLabel = "LOT",
      description = "The parts' lot, so that a bench run on that lot decides the timing.")
  private String lot = "";

  @Mixin private final FirmwareOptions firmware = new FirmwareOptions();
  @Mixin private final SignalOptions signal = new SignalOptions();
  @Mixin private final ExportOption export = new ExportOption();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    Map<String, String> typed = new HashMap<>(firmware.typed);
    typed.putAll(signal.typed);
    ControllerOptions options = ControllerOptions.parse(typed);
    if (!lot.isBlank()) {
      typed.put("lot", lot);
    }
    SourceTree files = file == null ? null : SourceTree.at(file, encoding.charset());
    FittedParts fitted = FittedParts.named(parts, name -> app().parts().findOrRead(name));
    Report report = app().benchRuns().check(files, fitted, options, lot);
    export.writeCheck(
        () ->
            ReportTables.of(waived(report), fitted.all().stream().map(Revisions::chosen).toList()),
        () ->
            SavedReport.unfiled(
                ControllerChecks.KIND,
                files == null ? List.of() : files.inputs(),
                typed,
                fitted.all().stream().flatMap(part -> part.all().stream()).distinct().toList(),
                waived(report),
                Partproof.osUser()));
    return print(report);
  }
}
