package partproof.datasheet.category;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Outline;
import partproof.part.Bounds;
import partproof.part.Category;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;
import partproof.part.TestLoad;

/** Adds the values that only the sheet's category has, and drops those that it cannot have. */
public final class OwnValues {
  /** Other parts have rows of the same names: a reset time, a "low-level output current". */
  private static final Pattern OF_LIGHTING =
      Pattern.compile(
          "(?:timing|timing_advice|protocol|optical)\\..*"
              + "|electrical\\.(?:.*channel_current|dout_.*|pwm_frequency|output_voltage)");

  private static final Pattern REPETITIVE = Pattern.compile("(?i)rrm|repetitive|重复");
  private static final double WIDEST_TOLERANCE = 0.12;
  private static final double DIODE_DROP_V = 0.5;

  private OwnValues() {}

  public static void read(Opening opening, Outline outline, Claims claims) {
    if (SheetCategory.mayBeLighting(claims)) {
      return;
    }
    claims.byKey().stream()
        .map(onKey -> onKey.get(0).key())
        .filter(key -> OF_LIGHTING.matcher(key).matches())
        .toList()
        .forEach(key -> claims.drop(new Key(key)));
    // A rating of "-0.3 to 7 V" that was read as prose has lost its sign.
    claims.dropIf(
        Key.ELECTRICAL_STATED_SUPPLY,
        reading -> reading.bounds().figures().stream().anyMatch(f -> f.constant() <= DIODE_DROP_V));
    Category category = SheetCategory.of(claims);
    Types.read(category, opening, outline, claims);
    keepNamed(claims, Key.ELECTRICAL_ENABLE_LEVEL);
    switch (category) {
      case LOGIC -> readDrive(claims);
      case REGULATOR, CONVERTER -> {
        keepFixedVoltages(claims);
        claims.dropIf(
            Key.OUTPUT_REFERENCE,
            reading -> !Plausibility.allows(Key.OUTPUT_REFERENCE.id(), reading.bounds()));
        rank(claims, Key.OUTPUT_DROPOUT, OwnValues::load);
        RatedCurrent.read(opening, claims);
        Capacitors.read(outline.passages(), claims);
      }
      case MOSFET, BJT -> {
        Polarity.read(category, opening, claims);
        dropIfMixed(claims, Key.TRANSISTOR_VOLTAGE, reading -> true);
        keepCeiling(claims, Key.TRANSISTOR_VOLTAGE);
        keepCeiling(claims, Key.TRANSISTOR_CURRENT);
        // A transistor is sold by its gain at the current that suits it best.
        claims.dropIf(Key.TRANSISTOR_GAIN, reading -> reading.bounds().min() == null);
        rank(claims, Key.TRANSISTOR_GAIN, reading -> reading.bounds().figures().get(0).constant());
        if (!claims.has(Key.TRANSISTOR_CURRENT)) {
          StackedCurrent.read(outline.grids(), claims);
        }
      }
      case DIODE, PROTECTION -> {
        dropIfMixed(claims, Key.DIODE_REVERSE_VOLTAGE, OwnValues::isRepetitive);
        shareLoneCurrent(claims);
        TypeTable.read(category, outline.grids(), claims);
        rank(claims, Key.DIODE_REVERSE_VOLTAGE, reading -> isRepetitive(reading) ? 1 : 0);
      }
      default -> {
        keepCeiling(claims, Key.PASSIVE_TOLERANCE);
        // A series' range of values is no part's own.
        List.of(Key.PASSIVE_CAPACITANCE, Key.PASSIVE_INDUCTANCE, Key.PASSIVE_RESISTANCE)
            .forEach(key -> claims.dropIf(key, reading -> reading.bounds().typ() == null));
        claims.dropIf(Key.PASSIVE_VOLTAGE, reading -> reading.bounds().min() != null);
        TypeTable.read(category, outline.grids(), claims);
      }
    }
  }

  /** Removes the claims on a key and returns them, to be made again in another form. */
  static List<Claims.Claim> take(Claims claims, Key key) {
    List<Claims.Claim> taken = on(claims, key);
    claims.drop(key);
    claims.startTable();
    return taken;
  }

  static List<Claims.Claim> on(Claims claims, Key key) {
    return claims.byKey().stream()
        .filter(onKey -> onKey.get(0).key().equals(key.id()))
        .flatMap(List::stream)
        .toList();
  }

  /** Where a sheet says several things, one that names no type could be any type's. */
  private static void keepNamed(Claims claims, Key key) {
    boolean several = claims.distinctValues(key) > 1;
    take(claims, key).stream()
        .filter(claim -> !several || !claim.variant().isEmpty())
        .forEach(claim -> claims.fromTable(key, claim.reading(), claim.variant()));
  }

  /** An output's drive is the heaviest load at which its high level is promised. */
  private static void readDrive(Claims claims) {
    claims.startTable();
    on(claims, Key.ELECTRICAL_VOH).stream()
        .filter(claim -> load(claim.reading()) > 0)
        .sorted(Comparator.comparingDouble(claim -> -load(claim.reading())))
        .forEach(
            claim ->
                claims.fromTable(
                    Key.OUTPUT_DRIVE,
                    claim
                        .reading()
                        .withBounds(Bounds.atLeast(load(claim.reading())))
                        .by(Reading.Method.DERIVED),
                    claim.variant()));
  }

  private static double load(Reading reading) {
    return TestLoad.in(reading.conditions()).orElse(0.0);
  }

  /** "±2.5 A" is one limit. */
  private static void keepCeiling(Claims claims, Key key) {
    for (Claims.Claim claim : take(claims, key)) {
      List<Figure> figures = claim.reading().bounds().figures();
      Bounds ceiling = Bound.MAX.holding(figures.get(figures.size() - 1));
      if (Plausibility.allows(key.id(), ceiling)) {
        claims.fromTable(key, claim.reading().withBounds(ceiling), claim.variant());
      }
    }
  }

  /**
   * A fixed output has a typical value and limits close to it; any other row is an adjustable one's
   * range. Of several voltages, one that names no type could be any type's.
   */
  private static void keepFixedVoltages(Claims claims) {
    List<Claims.Claim> fixed =
        take(claims, Key.OUTPUT_VOLTAGE).stream()
            .filter(claim -> isFixed(claim.reading().bounds()))
            .filter(claim -> !claim.variant().matches("(?i).*adj.*"))
            // A bare figure that names no type is a worked example's.
            .filter(claim -> claim.reading().bounds().max() != null || !claim.variant().isEmpty())
            .toList();
    boolean several =
        fixed.stream().map(claim -> claim.reading().bounds().typ()).distinct().count() > 1;
    fixed.stream()
        .filter(claim -> !several || !claim.variant().isEmpty())
        .forEach(claim -> claims.fromTable(Key.OUTPUT_VOLTAGE, claim.reading(), claim.variant()));
  }

  private static boolean isRepetitive(Reading reading) {
    return REPETITIVE.matcher(reading.mainEvidence().text()).find();
  }

  /** A table's several voltages are those of several types. Unless it names them, none is known. */
  private static void dropIfMixed(Claims claims, Key key, Predicate<Reading> alike) {
    Map<Integer, Set<Bounds>> byTable =
        on(claims, key).stream()
            .filter(claim -> claim.variant().isEmpty() && alike.test(claim.reading()))
            .collect(
                groupingBy(
                    Claims.Claim::table, mapping(claim -> claim.reading().bounds(), toSet())));
    if (byTable.values().stream().anyMatch(voltages -> voltages.size() > 1)) {
      claims.drop(key);
    }
  }

  /** A current printed once, under one of several types' columns, is that of them all. */
  private static void shareLoneCurrent(Claims claims) {
    if (on(claims, Key.DIODE_FORWARD_CURRENT).size() == 1) {
      take(claims, Key.DIODE_FORWARD_CURRENT)
          .forEach(claim -> claims.fromTable(Key.DIODE_FORWARD_CURRENT, claim.reading()));
    }
  }

  /** Puts first the reading that scores highest, as the dropout at full load. */
  private static void rank(Claims claims, Key key, ToDoubleFunction<Reading> score) {
    take(claims, key).stream()
        .sorted(Comparator.comparingDouble(claim -> -score.applyAsDouble(claim.reading())))
        .forEach(claim -> claims.fromTable(key, claim.reading(), claim.variant()));
  }

  private static boolean isFixed(Bounds volts) {
    return volts.typ() != null
        && volts.figures().stream()
            .allMatch(
                figure ->
                    !figure.isRelative()
                        && Math.abs(
                                figure.constant() / Objects.requireNonNull(volts.typ()).constant()
                                    - 1)
                            <= WIDEST_TOLERANCE);
  }
}
