package partproof.moisture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reel's timeline is drawn from, in a form that a saved report can keep. Times are seconds
 * since 1970, and the clock is in hours.
 */
public record TimelineJson(
    String reel, String zone, @Nullable Double floorLifeH, List<Span> spells, List<Mark> events) {
  /** A {@link Spell}. */
  public record Span(long from, long to, Whereabouts place, double fromH, double toH) {}

  /** An event. {@code shown} is its time on the site's clocks. */
  public record Mark(long time, String shown, EventKind event) {}

  public static TimelineJson of(ReelCheck check, SiteSettings site) {
    return new TimelineJson(
        check.reel().name(),
        site.zone().getId(),
        check.status().finiteFloorLife(),
        check.spells().stream()
            .map(
                spell ->
                    new Span(
                        spell.from().getEpochSecond(),
                        spell.to().getEpochSecond(),
                        spell.place(),
                        Hours.rounded(spell.fromHours()),
                        Hours.rounded(spell.toHours())))
            .toList(),
        check.reel().events().stream()
            .map(
                event ->
                    new Mark(event.time().getEpochSecond(), site.show(event.time()), event.kind()))
            .toList());
  }
}
