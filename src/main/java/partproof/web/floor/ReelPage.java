package partproof.web.floor;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.moisture.EventKind;
import partproof.moisture.Whereabouts;
import partproof.part.Evidence;
import partproof.part.Part;
import partproof.render.draw.Picture;
import partproof.report.Finding;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelEntry;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackerFields;
import partproof.tracking.TrackerSettings;
import partproof.view.Links;
import partproof.view.moisture.ReelRecord;
import partproof.web.http.Page;

/**
 * One reel: its state, a button for each event, and its history.
 *
 * @param repeated whether the request that led here added nothing
 */
public record ReelPage(JudgedReel reel, TrackerSettings settings, Choices choices, boolean repeated)
    implements Page {
  /** Whether its button is live. Where two events would do, only the one that people say is. */
  public boolean offers(EventKind kind) {
    Whereabouts place = reel.status().place();
    return reel.reel().possible().contains(kind)
        && !(kind == EventKind.REFLOWED && reel.check().passesUsedUp())
        && !(kind == EventKind.OPENED && place == Whereabouts.CABINET)
        && !(kind == EventKind.FLOOR && place != Whereabouts.CABINET);
  }

  public boolean lacksSealDate() {
    return reel.reel().events().stream()
        .noneMatch(entry -> entry.requireEvent().kind() == EventKind.SEALED);
  }

  public String usual(String setting) {
    return settings.typed().getOrDefault(setting, "");
  }

  public String bakeTemperature() {
    return reel.check().bakeTemperature().map(TrackerFields::show).orElse("");
  }

  /** That of the boards last placed, which are the ones to reflow. */
  public String placedDesign() {
    return reel.reel().events().stream()
        .map(ReelEntry::requireEvent)
        .filter(event -> event.kind() == EventKind.PLACED)
        .reduce((earlier, later) -> later)
        .map(ReportedEvent::design)
        .orElse("");
  }

  public List<Finding> findings() {
    return reel.report().findings().stream()
        .sorted(Comparator.comparing(Finding::verdict).reversed())
        .toList();
  }

  public List<Picture> pictures() {
    return ReelRecord.pictures(reel);
  }

  public @Nullable String link(Evidence evidence) {
    Part part = reel.check().reel().part();
    return part == null ? null : Links.place(part, evidence.place());
  }

  @Override
  public String template() {
    return "floor/reel.jte";
  }
}
