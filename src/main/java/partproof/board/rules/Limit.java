package partproof.board.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;

/**
 * The highest voltage that a sheet allows somewhere, and the reading that says so.
 *
 * @param rivalled another of the sheet's rows allows more, and may be the one that holds
 */
record Limit(double volts, Reading reading, boolean rivalled) {
  /** Two rails that are meant to be alike, such as 3.27 V and 3.3 V, are this far apart at most. */
  static final double SLACK = 1.03;

  static Stream<Reading> readings(Part part, Key key) {
    return part.parameter(key).stream()
        .flatMap(parameter -> parameter.readings().stream())
        .filter(reading -> !reading.implausible());
  }

  /**
   * Of a sheet's rows for several ports, modes or variants, the highest that a voltage exceeds. If
   * it exceeds none, the lowest.
   *
   * @param supply for a limit that follows it; without one, such a limit is not known
   */
  static Optional<Limit> against(double found, Stream<Reading> readings, Optional<Double> supply) {
    List<Limit> rows =
        readings
            .flatMap(
                reading ->
                    Stream.ofNullable(reading.bounds().max())
                        .map(most -> new Limit(at(most, supply), reading, false)))
            .filter(limit -> limit.volts > 0)
            .sorted(Comparator.comparingDouble(Limit::volts))
            .toList();
    List<Limit> exceeded = rows.stream().filter(limit -> limit.isUnder(found)).toList();
    if (exceeded.isEmpty()) {
      return rows.stream()
          .findFirst()
          .filter(any -> rows.stream().allMatch(limit -> Double.isFinite(limit.volts)));
    }
    Limit highest = exceeded.get(exceeded.size() - 1);
    return Optional.of(new Limit(highest.volts, highest.reading, exceeded.size() < rows.size()));
  }

  static Optional<Limit> against(double found, Part part, Key key) {
    return against(found, readings(part, key), Optional.empty());
  }

  private static double at(Figure most, Optional<Double> supply) {
    return most.isRelative()
        ? supply.map(most::at).orElse(Double.POSITIVE_INFINITY)
        : most.constant();
  }

  boolean isUnder(double found) {
    return Figure.of(found).constant() > Figure.of(volts).constant();
  }

  boolean isBarelyUnder(double found) {
    return isUnder(found) && found <= volts * SLACK;
  }

  String label() {
    return Figure.format(volts);
  }

  /** For a voltage over it. A failure only warns if another row allows that voltage. */
  Finding cite(Finding finding, double found) {
    Bounds bounds = Bounds.atMost(volts);
    return (rivalled ? Findings.doubted(finding).adding(Findings.rivalRow()) : finding)
        .measured(found, bounds, bounds.margin(found), "V")
        .citing(reading.mainEvidence())
        .breaks();
  }
}
