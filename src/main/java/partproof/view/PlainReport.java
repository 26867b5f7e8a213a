package partproof.view;

import java.util.List;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.render.ReportKind;
import partproof.render.draw.Picture;
import partproof.report.SavedReport;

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
