package partproof.sourcing.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.report.Report;
import partproof.text.Message;
import partproof.text.Text;

/**
 * Parts side by side, each later one judged as a substitute for the first.
 *
 * @param costs null unless a quantity was given
 */
public record Comparison(
    List<Part> parts, List<Row> rows, List<Substitution> substitutions, @Nullable Costs costs) {
  public static final int MAX_PARTS = 12;

  /** How the cells of a row relate. */
  public enum State {
    SAME,
    DIFFERENT,
    NOT_COMPARABLE;

    public Message label() {
      return Message.of("sourcing.compare:state." + name().toLowerCase(Locale.ROOT));
    }
  }

  /**
   * One parameter, in one unit.
   *
   * @param cells one for each part; empty where its sheet gives none
   * @param note why the cells are not comparable; otherwise empty
   */
  public record Row(KeyInfo info, List<Optional<Parameter>> cells, State state, Message note) {
    /** Whether this part's cell differs from the first part's. */
    public boolean differs(int column) {
      return state == State.DIFFERENT && !values(cells.get(column)).equals(values(cells.get(0)));
    }
  }

  /** {@code judge} takes the original, then a substitute. */
  public static Comparison of(List<Part> parts, BiFunction<Part, Part, Substitution> judge) {
    if (parts.size() < 2 || parts.size() > MAX_PARTS) {
      throw new BadInputException(
          Text.of(
              "sourcing.compare:comparison.comparison_takes_parts_not", MAX_PARTS, parts.size()));
    }
    return new Comparison(
        List.copyOf(parts),
        rowsOf(parts),
        parts.stream().skip(1).map(part -> judge.apply(parts.get(0), part)).toList(),
        null);
  }

  public static List<Row> rowsOf(List<Part> parts) {
    // Reliability tests are numbered in each sheet's own order, so their numbers do not line up.
    return parts.stream()
        .flatMap(part -> part.sheet().parameters().stream())
        .map(Parameter::key)
        .flatMap(
            key ->
                key.equals(Key.MSL_LEVEL.id())
                    ? Stream.of(key, Key.MSL_FLOOR_LIFE.id())
                    : Stream.of(key))
        .filter(key -> !key.startsWith("reliability.") && !key.equals(Key.MPN.id()))
        .distinct()
        .sorted(Keys.ORDER)
        .map(key -> row(key, parts))
        .filter(row -> row.cells().stream().anyMatch(Optional::isPresent))
        .toList();
  }

  public Comparison with(Costs newCosts) {
    return new Comparison(parts, rows, substitutions, newCosts);
  }

  private static Row row(String key, List<Part> parts) {
    List<Optional<Parameter>> cells =
        parts.stream().map(part -> FloorLife.inForce(part, key)).toList();
    String twin =
        key.endsWith(".flux")
            ? key.replace(".flux", ".intensity")
            : key.replace(".intensity", ".flux");
    boolean otherUnit =
        parts.stream()
            .anyMatch(part -> part.parameter(key).isEmpty() && part.parameter(twin).isPresent());
    Optional<Message> why =
        otherUnit
            ? Optional.of(Conditions.UNITS_DIFFER)
            : Conditions.differing(
                key, cells.stream().flatMap(Optional::stream).map(Parameter::reading).toList());
    boolean same = cells.stream().map(Comparison::values).distinct().count() == 1;
    return new Row(
        Keys.info(key),
        cells,
        why.isPresent() ? State.NOT_COMPARABLE : same ? State.SAME : State.DIFFERENT,
        why.orElse(Message.NONE));
  }

  private static Set<String> values(Optional<Parameter> cell) {
    return cell.stream()
        .flatMap(p -> p.readings().stream())
        .map(reading -> reading.describe(""))
        .collect(Collectors.toSet());
  }

  public Report report() {
    return new Report(
        ComparisonJson.read(this),
        parts.stream().map(Part::reference).toList(),
        substitutions.stream().flatMap(s -> s.findings().stream()).toList());
  }
}
