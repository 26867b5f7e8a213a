package partproof.sourcing.compare;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.part.Figure;
import partproof.part.Reading;
import partproof.text.Message;

/** Tells when two values were measured so differently that they say nothing about each other. */
public final class Conditions {
  public static final Message UNITS_DIFFER = Message.of("sourcing.compare:conditions.units_differ");

  private static final Pattern CURRENT = Pattern.compile("(?i)(\\d{1,4}(?:\\.\\d+)?) ?mA");
  private static final double SAME_SUPPLY = 1.15;

  private Conditions() {}

  public static Optional<Double> testCurrent(Reading reading) {
    return CURRENT
        .matcher(reading.conditions())
        .results()
        .findFirst()
        .map(at -> Double.parseDouble(at.group(1)));
  }

  /** Why these readings of one key are not comparable, if they are not. */
  public static Optional<Message> differing(String key, List<Reading> readings) {
    if (key.matches("optical\\..*\\.(intensity|flux|forward_voltage)")) {
      List<Double> currents =
          readings.stream().flatMap(r -> testCurrent(r).stream()).distinct().toList();
      return currents.size() > 1 ? Optional.of(measuredAt(currents, " mA")) : Optional.empty();
    }
    List<Double> supplies =
        readings.stream()
            .filter(r -> r.bounds().figures().stream().noneMatch(Figure::isRelative))
            .flatMap(r -> r.testSupply().stream().boxed())
            .distinct()
            .toList();
    boolean apart =
        supplies.size() > 1 && Collections.max(supplies) > Collections.min(supplies) * SAME_SUPPLY;
    return apart && key.matches("electrical\\.(?!supply).*")
        ? Optional.of(measuredAt(supplies, " V"))
        : Optional.empty();
  }

  private static Message measuredAt(List<Double> levels, String unit) {
    return Message.of(
        "sourcing.compare:conditions.measured",
        Message.all(levels.stream().map(level -> Figure.format(level) + unit).toList()));
  }
}
