package partproof.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.part.DataFile;

/**
 * A unit as a sheet or a person spells it, from {@code units.tsv}.
 *
 * @param symbol its usual spelling
 * @param dimension what it measures; only units of one dimension convert
 * @param factor its size in the dimension's base unit
 */
public record Unit(String symbol, String dimension, double factor) {
  private static final Map<String, Unit> SPELLINGS = load();

  /** Letter case is ignored, as in {@code MA} for mA, except where it tells mega from milli. */
  public static Optional<Unit> parse(String text) {
    String spelling = normalised(text);
    Unit exact = SPELLINGS.get(spelling);
    return Optional.ofNullable(
        exact != null ? exact : SPELLINGS.get(spelling.toLowerCase(Locale.ROOT)));
  }

  /** A number of this unit in {@code target}; empty if that measures something else. */
  public Optional<Double> convert(BigDecimal number, Unit target) {
    return Optional.of(number.multiply(BigDecimal.valueOf(factor)))
        .filter(base -> target.dimension.equals(dimension))
        .map(base -> base.divide(BigDecimal.valueOf(target.factor), MathContext.DECIMAL64))
        .map(BigDecimal::doubleValue);
  }

  private static String normalised(String text) {
    return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC).replace(" ", "");
  }

  private static Map<String, Unit> load() {
    Map<String, Unit> spellings = new HashMap<>();
    for (List<String> row : DataFile.rows(Unit.class, "units.tsv")) {
      Unit unit = new Unit(row.get(0), row.get(1), Double.parseDouble(row.get(2)));
      for (String spelling : (row.get(0) + " " + row.get(3)).strip().split(" ", -1)) {
        spellings.put(normalised(spelling), unit);
        spellings.putIfAbsent(normalised(spelling).toLowerCase(Locale.ROOT), unit);
      }
    }
    return spellings;
  }
}
