package partproof.search;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.text.Text;

/**
 * A parameter as a person names it.
 *
 * @param named the bound that was named with it, if any
 */
public record SearchColumn(String key, @Nullable Bound named) {
  public SearchColumn(Key key) {
    this(key.id(), null);
  }

  /** A family may have dozens of output voltages. */
  private static final int MOST_LISTED = 4;

  private static final Pattern FLOORS =
      Pattern.compile(
          ".*\\.(reset|vih|intensity|flux|wavelength|period)|bake.*\\.time|msl\\.card\\.(bake|return)");
  private static final Pattern CEILINGS =
      Pattern.compile(
          "(rating|msl|storage|hand_solder|transistor|diode)\\..*|output\\.(current|dropout)"
              + "|passive\\.(voltage|tolerance)|reflow\\w*\\.(?!liquidus).*|bake\\.humidity"
              + "|.*\\.(vil|forward_voltage|stated_supply|reverse_current|input_c\\w+|output_voltage|\\w+_temp)");
  private static final Pattern SPREADS =
      Pattern.compile("optical\\.\\w+\\.(wavelength|intensity|flux|forward_voltage)");

  /** The named bound, else the one that sheets usually give for this parameter. */
  public Slot slot() {
    if (Keys.info(key).text()) {
      return new Slot(key, Bound.TEXT);
    }
    if (named != null) {
      return new Slot(key, named);
    }
    if (FLOORS.matcher(key).matches()) {
      return new Slot(key, Bound.MIN);
    }
    return new Slot(key, CEILINGS.matcher(key).matches() ? Bound.MAX : Bound.TYP);
  }

  /** Whether parts are sold anywhere between two ends, so that the worse end is what counts. */
  boolean isSpread() {
    return named == null && SPREADS.matcher(key).matches();
  }

  public String heading() {
    return Keys.info(key).name() + (named == null ? "" : " (" + named.describe() + ")");
  }

  /** Every reading, so that a list never hides a contradiction; empty if the part has none. */
  public String of(Part part) {
    if (key.equals(Key.CATEGORY.id())) {
      return part.category().label();
    }
    String unit = Keys.info(key).unit();
    List<Reading> readings =
        FloorLife.inForce(part, key)
            .map(each -> part.isAddressable() ? each : each.asRated())
            .stream()
            .flatMap(parameter -> parameter.readings().stream())
            .toList();
    if (areByVariant(readings)) {
      return Text.of("search:search_column.variant");
    }
    return Reading.describe(
        readings.stream()
            .map(
                reading ->
                    named == null
                        ? reading
                        : reading.withBounds(
                            new Bounds(null, named.figure(reading.bounds()), null)))
            .filter(reading -> !reading.describe(unit).isEmpty())
            .toList(),
        unit);
  }

  /** Whether variants have so many values that a family's row cannot list them. */
  static boolean areByVariant(List<Reading> readings) {
    return readings.stream().map(Reading::appliesTo).distinct().count() > MOST_LISTED;
  }

  @Override
  public String toString() {
    return named == null ? key : key + "." + named.label();
  }
}
