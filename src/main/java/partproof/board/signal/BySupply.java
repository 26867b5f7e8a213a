package partproof.board.signal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Parameter;
import partproof.part.Reading;

/** A sheet's limit at one supply voltage, with where the sheet gives it. */
record BySupply(double volts, Evidence evidence) {
  /** A plain figure holds this near to the supply that it was measured at. */
  private static final double SUPPLY_TOLERANCE = 0.1;

  private record Row(Figure figure, double from, double to, Evidence evidence) {
    BySupply at(double supply) {
      return new BySupply(figure.at(supply), evidence);
    }
  }

  /**
   * Every reading that holds at the supply, the lowest first. Between two rows of a table, the
   * limit is interpolated.
   */
  static List<BySupply> of(
      Parameter parameter, Function<Bounds, @Nullable Figure> bound, double supply) {
    List<Row> rows =
        parameter.readings().stream()
            .filter(reading -> !reading.implausible())
            .flatMap(
                reading ->
                    Stream.ofNullable(bound.apply(reading.bounds()))
                        .map(figure -> row(figure, reading)))
            .toList();
    List<BySupply> holding =
        rows.stream()
            .filter(row -> row.from <= supply && supply <= row.to)
            .map(row -> row.at(supply))
            .sorted(Comparator.comparingDouble(BySupply::volts))
            .toList();
    if (!holding.isEmpty()) {
      return holding;
    }
    Optional<Row> below =
        rows.stream().filter(row -> row.to < supply).max(Comparator.comparingDouble(Row::to));
    Optional<Row> above =
        rows.stream().filter(row -> row.from > supply).min(Comparator.comparingDouble(Row::from));
    if (below.isPresent() && above.isPresent()) {
      Row low = below.get();
      Row high = above.get();
      double share = (supply - low.to) / (high.from - low.to);
      double volts = low.figure.at(low.to) * (1 - share) + high.figure.at(high.from) * share;
      return List.of(
          new BySupply(Math.rint(volts * 100) / 100, (share < 0.5 ? low : high).evidence));
    }
    return below.or(() -> above).stream()
        .filter(
            row ->
                row.figure.isRelative()
                    || Math.max(row.from - supply, supply - row.to) <= supply * SUPPLY_TOLERANCE)
        .map(row -> row.at(supply))
        .toList();
  }

  private static Row row(Figure figure, Reading reading) {
    Bounds supplies = reading.testSupplies().orElse(Bounds.NONE);
    Figure from = supplies.min();
    Figure to = supplies.max();
    return new Row(
        figure,
        from == null ? 0 : from.constant(),
        to == null ? Double.MAX_VALUE : to.constant(),
        reading.mainEvidence());
  }
}
