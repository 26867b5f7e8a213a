package partproof.moisture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import partproof.part.DataFile;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.report.Missing;
import partproof.text.Message;

/** The bakes that count for a part: its sheet's, or else J-STD-033's. Nothing is interpolated. */
public final class Recipes {
  /** What J-STD-033 allows a low-temperature carrier. */
  static final double CARRIER_LIMIT_C = 40;

  /** An oven may run this much above a figure that has no tolerance: a thermocouple's error. */
  private static final double OVER_C = 2;

  private static final double[] STANDARD_C = {125, 90, 40};

  /** How far above each of them J-STD-033 lets the oven run; never below. */
  private static final double[] STANDARD_OVER_C = {10, 8, 5};

  private static final double STANDARD_HUMIDITY = 5;
  private static final List<List<String>> TABLE = DataFile.rows(Recipes.class, "bakes.tsv");

  private final MoistureRules rules;
  private final SiteSettings site;
  private final List<Recipe> own;

  Recipes(MoistureRules rules, SiteSettings site) {
    this.rules = rules;
    this.site = site;
    own =
        Stream.concat(
                sheet(Key.BAKE_TEMP, Key.BAKE_TIME, true),
                sheet(Key.BAKE_BULK_TEMP, Key.BAKE_BULK_TIME, false))
            .toList();
  }

  /** Those that the reel survives come first, and the certain before the doubtful. */
  public List<Recipe> all(boolean saturated) {
    return Stream.concat(own.stream(), standard(saturated).filter(this::suitsSheet))
        .sorted(
            Comparator.comparing((Recipe recipe) -> !recipe.onReel())
                .thenComparing(recipe -> recipe.doubt() != null))
        .toList();
  }

  /** A sheet that names one of the standard's temperatures is also met by its longer bake. */
  private boolean suitsSheet(Recipe standard) {
    return own.isEmpty()
        || own.stream()
            .anyMatch(
                sheets ->
                    sheets.celsius() == standard.celsius() && sheets.hours() <= standard.hours());
  }

  Message advice(boolean saturated) {
    return all(saturated).stream()
        .findFirst()
        .map(
            recipe ->
                Message.of("moisture:recipes.bake", recipe.describe())
                    .then(recipe.doubt() == null ? Message.NONE : recipe.doubt().sentence()))
        .orElse(Message.of("moisture:recipes.no_bake_known_part"));
  }

  /** The most that the tape and reel are known to survive. */
  double reelLimit() {
    return own.stream()
        .filter(Recipe::onReel)
        .mapToDouble(Recipe::maxCelsius)
        .max()
        .orElse(CARRIER_LIMIT_C + STANDARD_OVER_C[STANDARD_C.length - 1]);
  }

  public Optional<Message> meltWarning(double celsius) {
    return celsius <= reelLimit()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "moisture:recipes.tape_reel_may_melt",
                Figure.format(celsius),
                Figure.format(reelLimit())));
  }

  private Stream<Recipe> sheet(Key temperatureKey, Key timeKey, boolean onReel) {
    List<Reading> temperatures = readings(temperatureKey);
    List<Reading> times = readings(timeKey);
    if (temperatures.isEmpty() || times.isEmpty()) {
      return Stream.empty();
    }
    Double humidity = onReel ? rules.most(Key.BAKE_HUMIDITY).map(Limit::value).orElse(null) : null;
    List<Recipe> each = new ArrayList<>();
    for (Reading temperature : temperatures) {
      List<Figure> figures = temperature.bounds().figures();
      double low = figures.get(0).constant();
      double high = figures.size() == 1 ? low + OVER_C : figures.get(figures.size() - 1).constant();
      Figure typical = temperature.bounds().typ();
      for (Reading time : times) {
        each.add(
            new Recipe(
                low,
                high,
                typical == null ? low : typical.constant(),
                time.bounds().figures().get(0).constant(),
                humidity,
                onReel,
                MoistureRules.SHEET,
                (time.mainEvidence().isFromSheet() ? temperature : time).mainEvidence(),
                temperatures.size() == 1
                        && times.size() == 1
                        && !temperature.implausible()
                        && !time.implausible()
                    ? null
                    : new Doubt(
                        Message.of("moisture:recipes.sheet_bake_doubt_settle"),
                        Missing.Kind.READING,
                        (times.size() > 1 || time.implausible() ? timeKey : temperatureKey).id())));
      }
    }
    return each.size() == 1 ? each.stream() : Stream.concat(common(each), each.stream());
  }

  /** The bake that satisfies every reading, if there is one. */
  private static Stream<Recipe> common(List<Recipe> each) {
    double low = each.stream().mapToDouble(Recipe::minCelsius).max().orElseThrow();
    double high = each.stream().mapToDouble(Recipe::maxCelsius).min().orElseThrow();
    double hours = each.stream().mapToDouble(Recipe::hours).max().orElseThrow();
    Recipe any = each.get(0);
    return low > high
        ? Stream.empty()
        : Stream.of(
            new Recipe(
                low,
                high,
                Math.max(low, Math.min(high, any.celsius())),
                hours,
                any.humidity(),
                any.onReel(),
                any.source(),
                any.evidence(),
                null));
  }

  private List<Reading> readings(Key key) {
    return rules.parameter(key).stream()
        .flatMap(parameter -> parameter.readings().stream())
        .filter(reading -> !reading.bounds().isEmpty())
        .toList();
  }

  private Stream<Recipe> standard(boolean saturated) {
    OptionalDouble thickness =
        readings(Key.PACKAGE_HEIGHT).stream()
            .flatMap(reading -> reading.bounds().figures().stream())
            .mapToDouble(Figure::constant)
            .max();
    // With no thickness, the thickest row is advised and any row may be the right one.
    List<List<String>> rows =
        TABLE.stream()
            .filter(row -> row.get(1).equals(rules.level()))
            .filter(row -> thickness.orElse(0) <= Double.parseDouble(row.get(0)))
            .limit(thickness.isPresent() ? 1 : Long.MAX_VALUE)
            .sorted(Comparator.comparing((List<String> row) -> row.get(0)).reversed())
            .toList();
    List<Recipe> recipes = new ArrayList<>();
    for (List<String> row : rows) {
      Doubt doubt =
          thickness.isEmpty()
              ? new Doubt(
                  Message.of("moisture:recipes.std_bake_depends_body"),
                  Missing.Kind.VALUE,
                  Key.PACKAGE_HEIGHT.id())
              : row.get(5).equals("seen") || site.trustUnverified()
                  ? null
                  : Doubt.unverified(Message.of("moisture:recipes.row_std_bake_table"));
      for (int i = 0; i < STANDARD_C.length; i++) {
        double celsius = STANDARD_C[i];
        recipes.add(
            new Recipe(
                celsius,
                celsius + STANDARD_OVER_C[i],
                celsius,
                Double.parseDouble(row.get(2 + i).split("/", -1)[saturated ? 0 : 1]),
                celsius > 100 ? null : Double.valueOf(STANDARD_HUMIDITY),
                celsius <= CARRIER_LIMIT_C,
                MoistureRules.STANDARD,
                null,
                doubt));
      }
    }
    return recipes.stream();
  }
}
