package partproof.web.floor;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.EventKind;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelEntry;
import partproof.web.http.Links;
import partproof.web.http.Page;

/**
 * An event's whole form: for one that happened earlier, one that a tap could not record, and a
 * correction.
 *
 * @param entry the one that is being corrected; null for a new event
 * @param bakeWarnings to be read before the bake is recorded
 */
public record EventPage(
    JudgedReel reel,
    @Nullable ReelEntry entry,
    Fields fields,
    Builds builds,
    List<String> bakeWarnings,
    boolean needsWaiver,
    String error)
    implements Page {
  public String action() {
    return Links.reel(reel.id()) + "/events" + (entry == null ? "" : "/" + entry.id());
  }

  public String submit() {
    if (!bakeWarnings.isEmpty()) {
      return "Bake anyway";
    }
    return needsWaiver ? "Waive and record" : entry == null ? "Record" : "Correct";
  }

  public List<String> kinds() {
    return Stream.of(EventKind.values()).map(EventKind::label).toList();
  }

  @Override
  public String template() {
    return "floor/event.jte";
  }
}
