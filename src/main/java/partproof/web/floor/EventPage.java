package partproof.web.floor;

import partproof.text.Message;
import partproof.text.Text;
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
    List<Message> bakeWarnings,
    boolean needsWaiver,
    String error)
    implements Page {
  public String action() {
    return Links.reel(reel.id()) + "/events" + (entry == null ? "" : "/" + entry.id());
  }

  public String heading() { String name = reel.data().name(); if (!bakeWarnings.isEmpty()) { return Text.of("«{0}: before you bake»", name); } if (needsWaiver) { return Text.of("«{0}: a waiver is needed»", name); } return entry == null ? Text.of("«{0}: record an event»", name) : Text.of("«{0}: correct “{1}”»", name, entry.describe()); }

 public String submit() {
    if (!bakeWarnings.isEmpty()) {
      return Text.of("«Bake anyway»");
    }
    return needsWaiver ? Text.of("«Waive and record»") : entry == null ? Text.of("«Record»") : Text.of("«Correct»");
  }

  public List<String> kinds() {
    return Stream.of(EventKind.values()).map(EventKind::label).toList();
  }

  @Override
  public String template() {
    return "floor/event.jte";
  }
}
