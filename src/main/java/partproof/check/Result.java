package partproof.check;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.report.Report;
import partproof.report.SavedReport;

/**
 * What a check found.
 *
 * @param parts every revision that the report rests on
 * @param options as the report keeps them
 * @param saved null unless the check has filed the report itself
 */
public record Result(
    Report report, List<Part> parts, Map<String, String> options, @Nullable SavedReport saved) {
  public Result(Report report, List<Part> parts, Map<String, String> options) {
    this(report, parts, options, null);
  }

  public static Result of(SavedReport saved) {
    return new Result(saved.report(), saved.parts(), saved.options(), saved);
  }

  /** For a PDF. A file that was streamed is read again, for its checksum. */
  public SavedReport asSaved(String kind, Request request) {
    if (saved != null) {
      return saved;
    }
    List<Source> inputs = request.files().values().stream().flatMap(GivenFile::sources).toList();
    return new SavedReport(
        0, kind, inputs, options, parts, report, new Stamp(request.user(), Instant.now()));
  }
}
