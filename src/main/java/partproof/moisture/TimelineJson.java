package partproof.moisture;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;

/** What a reel's timeline is drawn from, in a form that a saved report can keep. */
public final class TimelineJson {
  private TimelineJson() {}

  /** Times are seconds since 1970, and the clock is in hours. */
  public static ObjectNode write(ReelCheck check, SiteSettings site) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("reel", check.reel().name()).put("zone", site.zone().getId());
    Double life = check.status().floorLife();
    if (life != null && Double.isFinite(life)) {
      json.put("floor_life_h", life);
    }
    ArrayNode spells = json.putArray("spells");
    for (Spell spell : check.spells()) {
      spells
          .addObject()
          .put("from", spell.from().getEpochSecond())
          .put("to", spell.to().getEpochSecond())
          .put("place", spell.place().name().toLowerCase(Locale.ROOT))
          .put("from_h", Hours.rounded(spell.fromHours()))
          .put("to_h", Hours.rounded(spell.toHours()));
    }
    ArrayNode events = json.putArray("events");
    for (ReelEvent event : check.reel().events()) {
      events
          .addObject()
          .put("time", event.time().getEpochSecond())
          .put("shown", site.show(event.time()))
          .put("event", event.kind().label());
    }
    return json;
  }
}
