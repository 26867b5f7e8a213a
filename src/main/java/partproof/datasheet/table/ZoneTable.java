package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/**
 * A soldering profile with a row for each zone: its temperatures, then a slope or a time. The
 * figures tell the zones apart, since names such as "solder paste dry" vary or are lost.
 */
public final class ZoneTable implements TableReader {
  /** From one temperature to another, in °C. Both are the same in "above 217 °C". */
  private record Zone(Row row, double from, double to, Quantity limit) {}

  private static final Phrase NOT_REFLOW = Words.phrase("{wave_solder}|{leaded}");
  private static final int FEWEST_ZONES = 3;
  private static final double ROOM_C = 30;
  private static final double HOTTEST_SOAK_C = 200;
  private static final double LOWEST_LEAD_FREE_PEAK_C = 240;

  @Override
  public boolean accepts(Grid grid) {
    List<Zone> zones = zones(grid);
    return zones.size() >= FEWEST_ZONES
        && zones.stream().anyMatch(zone -> zone.limit.measures("slope"))
        && zones.stream().anyMatch(zone -> Math.max(zone.from, zone.to) >= LOWEST_LEAD_FREE_PEAK_C)
        && !grid.isCaptioned(NOT_REFLOW);
  }

  @Override
  public void read(Grid grid, Claims claims) {
    for (Zone zone : zones(grid)) {
      if (zone.limit.measures("slope")) {
        claimLimit(zone.to > zone.from ? Key.REFLOW_RAMP_UP : Key.REFLOW_RAMP_DOWN, zone, claims);
      } else if (zone.from == zone.to && zone.to >= LOWEST_LEAD_FREE_PEAK_C) {
        claimLimit(Key.REFLOW_TIME_AT_PEAK, zone, claims);
      } else if (zone.from == zone.to && zone.to > HOTTEST_SOAK_C) {
        claim(Key.REFLOW_LIQUIDUS, Bounds.typical(zone.to), zone, claims);
        claimLimit(Key.REFLOW_TIME_ABOVE_LIQUIDUS, zone, claims);
      } else if (zone.from <= ROOM_C && zone.to >= LOWEST_LEAD_FREE_PEAK_C) {
        claimLimit(Key.REFLOW_TIME_TO_PEAK, zone, claims);
      } else if (zone.from > ROOM_C && zone.from < zone.to && zone.to <= HOTTEST_SOAK_C) {
        claim(Key.REFLOW_SOAK_TEMP, Bounds.between(zone.from, zone.to), zone, claims);
        claimLimit(Key.REFLOW_SOAK_TIME, zone, claims);
      }
      if (zone.from < zone.to
          && zone.to >= LOWEST_LEAD_FREE_PEAK_C
          && zone.from < LOWEST_LEAD_FREE_PEAK_C) {
        claim(Key.REFLOW_PEAK, Bounds.atMost(zone.to), zone, claims);
      }
    }
  }

  private static void claimLimit(Key key, Zone zone, Claims claims) {
    zone.limit
        .in(key.id(), null)
        .map(Bound.MAX::claimLone)
        .map(limit -> zone.limit.measures("slope") ? ProfileFeature.steepest(limit) : limit)
        .map(limit -> key.equals(Key.REFLOW_TIME_AT_PEAK) ? Bound.MAX.holding(limit.max()) : limit)
        .ifPresent(limit -> claim(key, limit, zone, claims));
  }

  private static void claim(Key key, Bounds bounds, Zone zone, Claims claims) {
    if (!bounds.isEmpty() && Plausibility.allows(key.id(), bounds)) {
      claims.fromTable(key, Reading.of(bounds, zone.row.evidence()));
      zone.row.markUnderstood();
    }
  }

  private static List<Zone> zones(Grid grid) {
    return grid.width() < 2
        ? List.of()
        : grid.rows().stream().flatMap(row -> zone(row).stream()).toList();
  }

  private static Optional<Zone> zone(Row row) {
    Optional<List<Figure>> degrees =
        row.quantity(row.size() - 2)
            .filter(span -> span.measures("temperature"))
            .map(span -> span.bounds().figures());
    return degrees.flatMap(
        ends ->
            row.quantity(row.size() - 1)
                .filter(limit -> limit.measures("slope") || limit.measures("time"))
                .map(
                    limit ->
                        new Zone(
                            row,
                            ends.get(0).constant(),
                            ends.get(ends.size() - 1).constant(),
                            limit)));
  }
}
