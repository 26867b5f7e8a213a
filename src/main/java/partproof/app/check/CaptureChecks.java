package partproof.app.check;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.input.InputFile;
import partproof.input.StreamedFile;
import partproof.input.table.ColumnMap;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.pixel.bench.capture.CaptureCheck;
import partproof.report.Report;
import partproof.report.SavedReport;

/** Decoding a logic analyser's capture. */
public final class CaptureChecks {
  public static final String KIND = "capture";
  public static final List<String> OPTIONS =
      List.of("part", "channel", "sample-rate", "frame", "map");

  private final Partproof app;

  public record Result(Report report, List<Part> parts) {
    /** For an export. It reads the file again, for its checksum. */
    public SavedReport unfiled(StreamedFile file, Map<String, String> options, String user) {
      List<Source> inputs = List.of(new Source(file.name(), file.sha256()));
      return new SavedReport(
          0, KIND, inputs, options, parts, report, new Stamp(user, Instant.now()));
    }
  }

  public CaptureChecks(Partproof app) {
    this.app = app;
  }

  /** For a command. Stores nothing. {@code progress} takes the seconds of signal that are read. */
  public Result check(StreamedFile file, Map<String, String> options, DoubleConsumer progress) {
    String part = options.getOrDefault("part", "");
    return run(file, part.isEmpty() ? null : app.parts().findOrRead(part), options, progress);
  }

  /** Files the report with a copy of the capture. */
  public SavedReport save(InputFile file, Map<String, String> options, String user) {
    String part = options.getOrDefault("part", "");
    Result result =
        run(
            StreamedFile.of(file),
            part.isEmpty() ? null : app.parts().find(part),
            options,
            seconds -> {});
    return app.reports().save(KIND, List.of(file), options, result.parts(), result.report(), user);
  }

  /** A filed capture, read again for another of its frames. Stores nothing. */
  public static Report atFrame(SavedReport saved, InputFile capture, String frame) {
    Map<String, String> options = new HashMap<>(saved.options());
    options.put("frame", frame);
    Revisions part =
        saved.parts().isEmpty() ? null : new Revisions(saved.parts().get(0), List.of());
    return run(StreamedFile.of(capture), part, options, seconds -> {}).report();
  }

  private static Result run(
      StreamedFile file,
      @Nullable Revisions part,
      Map<String, String> options,
      DoubleConsumer progress) {
    CaptureCheck.Options chosen =
        new CaptureCheck.Options(
            options.getOrDefault("channel", ""),
            options.getOrDefault("sample-rate", ""),
            options.getOrDefault("frame", ""),
            ColumnMap.parse(options.getOrDefault("map", "").lines().toList()));
    return new Result(
        CaptureCheck.report(file, part, chosen, progress), part == null ? List.of() : part.all());
  }
}
