package partproof.reflow.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import partproof.input.BadInputException;
import partproof.input.table.ColumnMap;
import partproof.quantity.Amount;
import partproof.text.Text;

/**
 * What a person says of a log that does not explain itself.
 *
 * @param column the probes, by name or number, with commas between; empty if not given
 * @param timeColumn by name or number; empty if not given
 * @param interval seconds from one row to the next
 */
public record LogOptions(
    String column,
    String timeColumn,
    Optional<TimeScale> unit,
    Optional<TemperatureScale> scale,
    OptionalDouble interval,
    ColumnMap map) {
  public static final List<String> NAMES =
      List.of("column", "time-column", "unit", "scale", "interval", "map");
  public static final LogOptions NONE = parse(Map.of());

  /** From the options in {@link #NAMES}, as typed. One that is empty was not given. */
  public static LogOptions parse(Map<String, String> typed) {
    String timeColumn = typed.getOrDefault("time-column", "").strip();
    String unit = typed.getOrDefault("unit", "").strip().toLowerCase(Locale.ROOT);
    String scale = typed.getOrDefault("scale", "").strip();
    String interval = typed.getOrDefault("interval", "").strip();
    if (!interval.isEmpty() && !(timeColumn.isEmpty() && unit.isEmpty())) {
      throw new BadInputException(Text.of("reflow.read:log_options.interval_takes_place_time"));
    }
    return new LogOptions(
        typed.getOrDefault("column", "").strip(),
        timeColumn,
        unit.isEmpty() ? Optional.empty() : Optional.of(TimeScale.parse(unit)),
        scale.isEmpty() ? Optional.empty() : Optional.of(TemperatureScale.parse(scale)),
        interval.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(seconds(interval)),
        ColumnMap.parse(typed.getOrDefault("map", "").lines().toList()));
  }

  private static double seconds(String interval) {
    return Amount.positive(interval, "s")
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("reflow.read:log_options.interval_must_time_seconds", interval)));
  }
}
