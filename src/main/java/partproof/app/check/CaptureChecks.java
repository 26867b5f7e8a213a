package partproof.app.check;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.InputFile;
import partproof.input.StreamedFile;
import partproof.input.table.ColumnMap;
import partproof.part.Revisions;
import partproof.pixel.bench.capture.CaptureCheck;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.text.Message;

/** Decoding a logic analyser's capture. */
public final class CaptureChecks {
  public static final String KIND = "capture";
  private static final long NOTE_INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

  private CaptureChecks() {}

  static Result run(Partproof app, Request request) {
    StreamedFile file = request.file().streamed();
    String part = request.text("part");
    AtomicLong lastNote = new AtomicLong(System.nanoTime());
    return run(
        file,
        part.isEmpty() ? null : Checks.parts(app, request).apply(part),
        request.options(),
        seconds -> {
          if (System.nanoTime() - lastNote.get() >= NOTE_INTERVAL_NANOS) {
            request
                .notes()
                .accept(
                    Message.of(
                        "app.check:capture_checks.progress",
                        String.format(Locale.ROOT, "%.1f", seconds)));
            lastNote.set(System.nanoTime());
          }
        });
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
        CaptureCheck.report(file, part, chosen, progress),
        part == null ? List.of() : part.all(),
        options);
  }
}
