package partproof.web.reports;

import java.util.List;
import java.util.Optional;
import partproof.report.SavedReport;
import partproof.web.draw.Picture;

/** What one kind of check adds to the report page. */
public interface ReportKind {
  /** As in {@link SavedReport#kind}. */
  String id();

  String title();

  /** Made from the saved report alone, so that they never change either. */
  List<Picture> pictures(SavedReport saved);

  /** The address of the check's form, filled in from this report. */
  Optional<String> again(SavedReport saved);
}
