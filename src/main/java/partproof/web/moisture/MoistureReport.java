package partproof.web.moisture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import partproof.app.check.MoistureChecks;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.web.draw.Picture;
import partproof.web.reports.ReportKind;

/** Draws the timelines of a log's reels. */
public final class MoistureReport implements ReportKind {
  @Override
  public String id() {
    return MoistureChecks.KIND;
  }

  @Override
  public String title() {
    return "Moisture check";
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    JsonNode read = saved.report().read();
    JsonNode drawn = read.path(Report.DRAWING);
    int all = read.path("reels").size();
    String note =
        drawn.size() < all
            ? " Of %d reels, %d are drawn, the worst first.".formatted(all, drawn.size())
            : "";
    return drawn
        .valueStream()
        .map(ReelTimeline::of)
        .map(picture -> new Picture(picture.title(), picture.body(), picture.caption() + note))
        .toList();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/check/msl?report=" + saved.id());
  }
}
