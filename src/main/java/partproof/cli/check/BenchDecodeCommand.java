package partproof.cli.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import partproof.app.Partproof;
import partproof.app.check.CaptureChecks;
import partproof.cli.EncodingOption;
import partproof.cli.ExportOption;
import partproof.cli.MapOption;
import partproof.cli.Subcommand;
import partproof.export.ReportTables;
import partproof.input.StreamedFile;
import partproof.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description = "Decode a logic analyser's capture of a data line, and check its pulses.",
    footer = "%nExample:%n  partproof bench decode strip.sr --channel DIN --part UNNAMED-4020")
public final class BenchDecodeCommand extends Subcommand {
  private static final long NOTE_INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

  private final Map<String, String> typed = new HashMap<>();
  private long lastNote;

  @Parameters(paramLabel = "FILE", description = "A sigrok session, a VCD, or a Saleae CSV.")
  private Path file = Path.of("");

  @Mixin private final MapOption map = new MapOption();
  @Mixin private final ExportOption export = new ExportOption();

  @Option(names = "--part", paramLabel = "PART", description = PART_HELP)
  void part(String value) {
    typed.put("part", value);
  }

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      description = "Default: the first that holds LED data.")
  void channel(String value) {
    typed.put("channel", value);
  }

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "Such as 24MHz, where the file does not give it.")
  void sampleRate(String value) {
    typed.put("sample-rate", value);
  }

  @Option(
      names = "--frame",
      paramLabel = "N",
      description = "The frame whose bytes are shown, from 1. Default: the first that is lit.")
  void frame(String value) {
    typed.put("frame", value);
  }

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    map.entries.forEach(entry -> typed.merge("map", entry, (a, b) -> a + "\n" + b));
    StreamedFile capture = StreamedFile.at(file, encoding.charset());
    lastNote = System.nanoTime();
    CaptureChecks.Result result = app().captureChecks().check(capture, typed, this::progress);
    Report report = result.report().withoutDrawing();
    export.writeCheck(
        () -> ReportTables.of(waived(report), result.parts()),
        () -> waived(result.unfiled(capture, typed, Partproof.osUser())));
    return print(report);
  }

  private void progress(double seconds) {
    if (System.nanoTime() - lastNote >= NOTE_INTERVAL_NANOS) {
      terminal().note(String.format(Locale.ROOT, "%.1f s of signal read", seconds));
      lastNote = System.nanoTime();
    }
  }
}
