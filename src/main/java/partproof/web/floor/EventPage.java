package partproof.web.floor;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.EventKind;
import partproof.text.Message;
import partproof.text.Text;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelEntry;
import partproof.view.Links;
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
    Choices choices,
    List<Message> bakeWarnings,
    boolean needsWaiver,
    String error)
    implements Page {
  public String action() {
    return Links.reel(reel.id()) + "/events" + (entry == null ? "" : "/" + entry.id());
  }

  public String heading() {
    String name = reel.data().name();
    if (!bakeWarnings.isEmpty()) {
      return Text.of("web.floor:event_page.before_you_bake", name);
    }
    if (needsWaiver) {
      return Text.of("web.floor:event_page.waiver_needed", name);
    }
    return entry == null
        ? Text.of("web.floor:event_page.record_event", name)
        : Text.of("web.floor:event_page.correct", name, entry.describe());
  }

  public String submit() {
    if (!bakeWarnings.isEmpty()) {
      return Text.of("web.floor:event_page.bake_anyway");
    }
    return needsWaiver
        ? Text.of("web.floor:event_page.waive_record")
        : entry == null
            ? Text.of("web.floor:event_page.record")
            : Text.of("web.floor:event_page.correct_2");
  }

  public List<String> kinds() {
    return Stream.of(EventKind.values()).map(EventKind::label).toList();
  }

  @Override
  public String template() {
    return "floor/event.jte";
  }
}
