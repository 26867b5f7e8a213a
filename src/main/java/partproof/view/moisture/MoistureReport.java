package partproof.view.moisture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import partproof.app.check.MoistureChecks;
import partproof.json.Json;
import partproof.moisture.MoistureRead;
import partproof.moisture.TimelineJson;
import partproof.render.ReportKind;
import partproof.render.draw.Picture;
import partproof.report.SavedReport;
import partproof.text.Message;
import partproof.text.Text;

/** Draws the timelines of a log's reels. */
public final class MoistureReport implements ReportKind {
  @Override
  public String id() {
    return MoistureChecks.KIND;
  }

  @Override
  public String title() {
    return Text.of("view.moisture:moisture_report.moisture_check");
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    MoistureRead read = Json.bind(saved.report().read(), MoistureRead.class);
    List<TimelineJson> drawn = Objects.requireNonNullElse(read.drawing(), List.of());
    int all = read.reels().size();
    Message note =
        drawn.size() < all
            ? Message.of("view.moisture:moisture_report.reels_drawn_worst_first", all, drawn.size())
            : Message.NONE;
    return drawn.stream().map(reel -> ReelTimeline.of(reel, note)).toList();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/check/msl?report=" + saved.id());
  }
}
