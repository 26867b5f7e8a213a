package partproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.controller.ControllerCheck;
import partproof.controller.ControllerOptions;
import partproof.export.ReportTables;
import partproof.input.InputFile;
import partproof.part.Revisions;
import partproof.report.Report;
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
  @Parameters(paramLabel = "FILE", description = "WLED's cfg.json, 0.13 to 16.")
  private Path file;

  @Option(names = "--part", paramLabel = "PART", description = PART_HELP)
  private @Nullable String part;

  @Option(names = "--supply", paramLabel = "VOLTS", description = "The pixels' supply.")
  private String supply = "";

  @Option(
      names = "--logic",
      paramLabel = "VOLTS",
      description = "The data level at the first pixel, after any level shifter.")
  private String logic = "";

  @Option(
      names = "--chip",
      paramLabel = "CHIP",
      description =
          "The controller's chip, where the file does not show it: esp8266, esp32, esp32s2, esp32s3, esp32c3.")
  private String chip = "";

  @Option(
      names = "--library-version",
      paramLabel = "VERSION",
      description = "The firmware's version, where the file does not show it.")
  private String libraryVersion = "";

  @Mixin private final ExportOption export = new ExportOption();

  @Override
  public Integer call() {
    ControllerOptions options =
        ControllerOptions.parse(
            Map.of(
                "supply", supply, "logic", logic, "chip", chip, "library-version", libraryVersion));
    InputFile input = InputFile.read(file);
    Revisions against = part == null ? null : app().parts().findOrRead(part);
    Report report = ControllerCheck.run(input, against, options);
    export.write(
        () ->
            ReportTables.of(
                waived(report), against == null ? List.of() : List.of(against.chosen())));
    return print(report);
  }
}
