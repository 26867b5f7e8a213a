package partproof.part;

import java.util.Map;
import java.util.OptionalDouble;

/** The floor lives of IPC/JEDEC J-STD-033, at up to 30 °C and 60 % RH. */
public final class MoistureLevels {
  private static final Map<String, Double> HOURS =
      Map.of(
          "1",
          Double.POSITIVE_INFINITY,
          "2",
          8760.0,
          "2a",
          672.0,
          "3",
          168.0,
          "4",
          72.0,
          "5",
          48.0,
          "5a",
          24.0);

  private MoistureLevels() {}

  /** Empty for level 6, whose time stands on the bag's label, and for what is no level. */
  public static OptionalDouble floorLifeHours(String level) {
    Double hours = HOURS.get(level);
    return hours == null ? OptionalDouble.empty() : OptionalDouble.of(hours);
  }
}
