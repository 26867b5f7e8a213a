package partproof.app;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.controller.ControllerCheck;
import partproof.controller.ControllerOptions;
import partproof.input.InputFile;
import partproof.part.Revisions;
import partproof.report.Report;
import partproof.report.SavedReport;

/** Checking a controller's configuration, and filing the report. */
public final class ControllerChecks {
  public static final String KIND = "controller";

  private final Parts parts;
  private final Reports reports;

  ControllerChecks(Parts parts, Reports reports) {
    this.parts = parts;
    this.reports = reports;
  }

  /**
   * Runs the check and files its report.
   *
   * @param part a part number or {@code NUMBER@REVISION}, never a path; may be empty
   * @param options those of {@link ControllerOptions}, as typed; one that is empty was not given
   */
  public SavedReport save(InputFile file, String part, Map<String, String> options, String user) {
    Revisions revisions = part.isBlank() ? null : parts.find(part);
    Map<String, String> given = new HashMap<>(options);
    given.values().removeIf(String::isBlank);
    Report report = ControllerCheck.run(file, revisions, ControllerOptions.parse(given));
    return reports.save(
        KIND, List.of(file), given, revisions == null ? List.of() : revisions.all(), report, user);
  }
}
