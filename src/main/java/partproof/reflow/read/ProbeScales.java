package partproof.reflow.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.text.Message;
import partproof.text.Text;

/** Tells the probes' scale and turns their numbers into °C. */
final class ProbeScales {
  /** No oven gets here; an open thermocouple reads 1023.75, 1372, 2047, -127 or the like. */
  private static final double HOTTEST_C = 600;

  private static final double COLDEST_C = -40;

  /** A log that is always over the first and passes the second would be a usual one in °F. */
  private static final double ROOM_F = 50;

  private static final double BEYOND_REFLOW_C = 280;
  private static final Pattern SAYS_UNIT =
      Pattern.compile("(?i)unit|scale|单位|單位|fahrenheit|celsius");

  private ProbeScales() {}

  /** NaN where there is no number, and infinity where no oven could have given it. */
  static double[] celsius(
      LogTable table, LogColumn probe, List<LogColumn> probes, LogOptions options, LogNotes notes) {
    if (options.scale().isEmpty()
        && probe.heading().hasFactor()
        && probe.heading().countsToADegree() == 1) {
      throw table.unclear(
          Text.of("reflow.read:degrees.factor_not_understood_give", LogNotes.name(probe)));
    }
    TemperatureScale scale =
        options
            .scale()
            .or(() -> stated(probe))
            .or(
                () ->
                    only(probes.stream().flatMap(p -> stated(p).stream()).toList())
                        .filter(s -> fits(s, probe)))
            .or(() -> inPreamble(table))
            .orElseGet(() -> assumed(table, probe, notes));
    if (isTooHigh(probe, scale) && options.scale().isEmpty()) {
      scale = new TemperatureScale(scale.letter(), probe.heading().countsToADegree());
    }
    if (isTooHigh(probe, scale)) {
      throw table.unclear(
          Text.of("reflow.read:degrees.too_high_give_scale", LogNotes.name(probe), scale.symbol()));
    }
    notes
        .understood()
        .add(Message.of("reflow.read:degrees.probe", LogNotes.name(probe), scale.symbol()));
    double[] values = probe.values();
    for (int i = 0; i < values.length; i++) {
      double celsius = scale.celsius(values[i]);
      values[i] = celsius > HOTTEST_C || celsius < COLDEST_C ? Double.POSITIVE_INFINITY : celsius;
    }
    return values;
  }

  /** An open thermocouple sticks at a few values; tenths or hundredths of a degree move. */
  private static boolean isTooHigh(LogColumn probe, TemperatureScale scale) {
    double[] numbers = probe.thinned();
    double[] beyond = Arrays.stream(numbers).filter(n -> scale.celsius(n) > HOTTEST_C).toArray();
    return beyond.length * 4 > numbers.length
        && Arrays.stream(beyond).distinct().count() > Math.min(10, numbers.length / 3);
  }

  private static Optional<TemperatureScale> stated(LogColumn probe) {
    return probe
        .heading()
        .scale()
        .filter(s -> !probe.heading().endsInBareLetter() || fits(s, probe));
  }

  private static boolean fits(TemperatureScale scale, LogColumn probe) {
    return scale.equals(TemperatureScale.FAHRENHEIT) == mayBeFahrenheit(shape(probe));
  }

  private static Optional<TemperatureScale> inPreamble(LogTable table) {
    return only(
        table.preamble().stream()
            .filter(line -> SAYS_UNIT.matcher(line).find())
            .flatMap(line -> LogHeading.of(line.replaceAll("[,;\"\\s]+", " ")).scale().stream())
            .toList());
  }

  private static Optional<TemperatureScale> only(List<TemperatureScale> scales) {
    return scales.stream().distinct().count() == 1 ? Optional.of(scales.get(0)) : Optional.empty();
  }

  private static TemperatureScale assumed(LogTable table, LogColumn probe, LogNotes notes) {
    ColumnShape shape = shape(probe);
    if (mayBeFahrenheit(shape)) {
      throw table.unclear(
          Text.of("reflow.read:degrees.cannot_tell_whether_give", LogNotes.name(probe)));
    }
    if (shape.low() >= ROOM_F && shape.changes() > 0) {
      notes
          .doubts()
          .add(Message.of("reflow.read:degrees.names_no_scale_never", LogNotes.name(probe)));
    }
    return TemperatureScale.CELSIUS;
  }

  private static boolean mayBeFahrenheit(ColumnShape shape) {
    return shape.low() >= ROOM_F && shape.high() > BEYOND_REFLOW_C;
  }

  private static ColumnShape shape(LogColumn probe) {
    return ColumnShape.of(Arrays.stream(probe.thinned()).filter(n -> n > 0 && n < 900).toArray());
  }
}
