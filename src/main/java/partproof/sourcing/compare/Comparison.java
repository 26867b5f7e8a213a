package partproof.sourcing.compare;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.DatasheetJson;
import partproof.part.FloorLife;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.report.Report;
import partproof.report.ReportJson;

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

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * One parameter, in one unit.
   *
   * @param cells one for each part; empty where its sheet gives none
   * @param note why the cells are not comparable; otherwise empty
   */
  public record Row(KeyInfo info, List<Optional<Parameter>> cells, State state, String note) {
    /** Whether this part's cell differs from the first part's. */
    public boolean differs(int column) {
      return state == State.DIFFERENT && !values(cells.get(column)).equals(values(cells.get(0)));
    }
  }

  public static Comparison of(List<Part> parts) {
    if (parts.size() < 2 || parts.size() > MAX_PARTS) {
      throw new BadInputException(
          "a comparison takes 2 to " + MAX_PARTS + " parts, not " + parts.size());
    }
    // Reliability tests are numbered in each sheet's own order, so their numbers do not line up.
    List<Row> rows =
        parts.stream()
            .flatMap(part -> part.sheet().parameters().stream())
            .map(Parameter::key)
            .flatMap(
                key -> key.equals("msl.level") ? Stream.of(key, FloorLife.KEY) : Stream.of(key))
            .filter(key -> !key.startsWith("reliability.") && !key.equals("mpn"))
            .distinct()
            .sorted(Keys.ORDER)
            .map(key -> row(key, parts))
            .filter(row -> row.cells().stream().anyMatch(Optional::isPresent))
            .toList();
    return new Comparison(
        List.copyOf(parts),
        rows,
        parts.stream().skip(1).map(part -> Substitution.of(parts.get(0), part)).toList(),
        null);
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
    Optional<String> why =
        otherUnit
            ? Optional.of(Conditions.UNITS_DIFFER)
            : Conditions.differing(
                key, cells.stream().flatMap(Optional::stream).map(Parameter::reading).toList());
    boolean same = cells.stream().map(Comparison::values).distinct().count() == 1;
    return new Row(
        Keys.info(key),
        cells,
        why.isPresent() ? State.NOT_COMPARABLE : same ? State.SAME : State.DIFFERENT,
        why.orElse(""));
  }

  private static Set<String> values(Optional<Parameter> cell) {
    return cell.stream()
        .flatMap(p -> p.readings().stream())
        .map(reading -> reading.describe(""))
        .collect(Collectors.toSet());
  }

  public Report report() {
    ObjectNode read = JsonNodeFactory.instance.objectNode();
    ArrayNode numbers = read.putArray("parts");
    parts.forEach(part -> numbers.add(part.mpn()));
    ArrayNode verdicts = read.putArray("substitutes");
    substitutions.forEach(substitution -> verdicts.add(substitution.json()));
    return new Report(
        read,
        parts.stream().map(Part::reference).toList(),
        substitutions.stream().flatMap(s -> s.findings().stream()).toList());
  }

  /** The report, with the rows and any costs added. */
  public ObjectNode toJson() {
    ObjectNode json = ReportJson.write(report());
    if (costs != null) {
      json.put("quantity", costs.quantity()).set("costs", costs.json());
    }
    ArrayNode list = json.putArray("rows");
    for (Row row : rows) {
      ObjectNode item =
          list.addObject()
              .put("key", row.info().key())
              .put("state", row.state().name().toLowerCase(Locale.ROOT));
      if (!row.note().isEmpty()) {
        item.put("note", row.note());
      }
      ArrayNode cells = item.putArray("values");
      row.cells().forEach(cell -> cells.add(cell.map(DatasheetJson::write).orElse(null)));
    }
    return json;
  }
}
