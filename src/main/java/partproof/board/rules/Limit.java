package partproof.board.rules;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;

/** The highest voltage that a sheet allows somewhere, and the reading that says so. */
record Limit(double volts, Reading reading) {
  /** Rails are set a little off their names, such as 5.1 V for 5 V. */
  private static final double SLACK = 1.03;

  static Stream<Reading> readings(Part part, Key key) {
    return part.parameter(key).stream()
        .flatMap(parameter -> parameter.readings().stream())
        .filter(reading -> !reading.implausible());
  }

  /**
   * A sheet has a row for each port or mode, so only what is over them all is surely too high.
   *
   * @param supply for a limit that follows it; without one, such a limit is not known
   */
  static Optional<Limit> highest(Stream<Reading> readings, Optional<Double> supply) {
    return readings
        .flatMap(
            reading ->
                Stream.ofNullable(reading.bounds().max())
                    .map(most -> new Limit(at(most, supply), reading)))
        .max(Comparator.comparingDouble(Limit::volts))
        .filter(limit -> limit.volts > 0 && Double.isFinite(limit.volts));
  }

  static Optional<Limit> of(Part part, Key key) {
    return highest(readings(part, key), Optional.empty());
  }

  private static double at(Figure most, Optional<Double> supply) {
    return most.isRelative()
        ? supply.map(most::at).orElse(Double.POSITIVE_INFINITY)
        : most.constant();
  }

  boolean isUnder(double found) {
    return found > volts * SLACK;
  }

  String label() {
    return Figure.format(volts);
  }

  Finding cite(Finding finding, double found) {
    Bounds bounds = Bounds.atMost(volts);
    return finding
        .measured(found, bounds, bounds.margin(found), "V")
        .citing(reading.mainEvidence())
        .breaks();
  }
}
