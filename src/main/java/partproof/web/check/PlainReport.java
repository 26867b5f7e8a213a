package partproof.web.check;

import java.util.List;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.report.SavedReport;
import partproof.web.draw.Picture;
import partproof.web.reports.ReportKind;

/** The report of a check that draws no pictures. */
public record PlainReport(Check<Partproof> check) implements ReportKind {
  @Override
  public String id() {
    return check.kind();
  }

  @Override
  public String title() {
    return check.message("name").text();
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    return List.of();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of(check.page() + "?report=" + saved.id());
  }
}
