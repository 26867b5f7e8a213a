package partproof.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.input.table.TableRow;
import partproof.part.Evidence;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.search.ParameterNames;
import partproof.text.Text;

/**
 * The column in which an exported search names every reading that is in doubt, as in {@code Reset
 * time: ≥ 80 µs or ≥ 30 µs; Colour order: GRB or RGB}. The other cells hold only the preferred one.
 */
record DoubtColumn(int index) {
  private static final Pattern BETWEEN_ENTRIES = Pattern.compile("; (?=[^;:]+: )");

  /**
   * Adds its readings to those of the row's other cells. A doubt that cannot be read is refused.
   */
  void addTo(Map<String, List<Reading>> readings, TableRow row) {
    if (PartColumn.isBlank(row.text(index))) {
      return;
    }
    for (String entry : BETWEEN_ENTRIES.splitAsStream(row.text(index)).toList()) {
      String[] halves = entry.split(": ", 2);
      String key =
          ParameterNames.exactly(halves[0])
              .filter(unused -> halves.length == 2)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          Text.of("bulk:doubt_column.names_no_parameter_readings", entry)));
      Evidence evidence = new Evidence(Place.cell(row.place(index)), entry);
      readings.merge(
          key, PartColumn.described(index, key, halves[1], evidence), DoubtColumn::union);
    }
  }

  private static List<Reading> union(List<Reading> plain, List<Reading> doubted) {
    List<Reading> all = new ArrayList<>(plain);
    all.removeIf(
        one -> doubted.stream().anyMatch(other -> other.describe("").equals(one.describe(""))));
    all.addAll(doubted);
    return all;
  }
}
