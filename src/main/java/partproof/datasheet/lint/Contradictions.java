package partproof.datasheet.lint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.part.MoistureLevels;
import partproof.part.Parameter;
import partproof.part.SheetFinding;

/** Parameters that cannot all be true. */
final class Contradictions {
  /** Sheets round 1.2 µs to 800 kHz; more than this is not rounding. */
  private static final double RATE_TOLERANCE = 0.1;

  private final Datasheet sheet;
  private final List<SheetFinding> findings = new ArrayList<>();

  private Contradictions(Datasheet sheet) {
    this.sheet = sheet;
  }

  static List<SheetFinding> in(Datasheet sheet) {
    Contradictions found = new Contradictions(sheet);
    sheet.parameters().forEach(found::checkOrder);
    found.checkSupply("electrical.supply", "electrical.supply");
    found.checkSupply("electrical.stated_supply", "rating.supply");
    found.checkDataRate();
    found.checkFloorLife();
    return found.findings;
  }

  private void checkOrder(Parameter parameter) {
    Bounds bounds = parameter.reading().bounds();
    // Currents out of a pin are negative by convention, and are listed by size.
    boolean negative = bounds.figures().stream().allMatch(figure -> figure.constant() < 0);
    if (!negative && !bounds.isOrdered()) {
      add(
          parameter.key(),
          Keys.info(parameter.key()).name()
              + " has its minimum, typical and maximum out of order: "
              + cite(parameter)
              + ".",
          parameter);
    }
  }

  private void checkSupply(String key, String subject) {
    Optional<Parameter> supply = sheet.parameter(key);
    Optional<Parameter> rating = sheet.parameter("rating.supply");
    if (supply.isEmpty() || rating.isEmpty()) {
      return;
    }
    Bounds rated = rating.get().reading().bounds();
    boolean outside =
        supply.get().reading().bounds().figures().stream()
            .anyMatch(
                f ->
                    f.constant() < number(rated.min(), 0)
                        || f.constant() > number(rated.max(), Double.MAX_VALUE));
    if (outside) {
      add(
          subject,
          "A supply of "
              + cite(supply.get())
              + " goes beyond the absolute maximum ratings, "
              + cite(rating.get())
              + ".",
          supply.get(),
          rating.get());
    }
  }

  private void checkDataRate() {
    Optional<Parameter> rate = sheet.parameter("timing.data_rate");
    Optional<Parameter> zero = sheet.parameter("timing.t0h");
    if (rate.isEmpty() || zero.isEmpty()) {
      return;
    }
    Bounds stated = rate.get().reading().bounds();
    double period = 1e6 / number(stated.typ(), Double.NaN);
    // Ones and zeros may differ in length, so the rate only has to lie between theirs.
    double shortest = Math.min(sum("t0", Bounds::min, 0), sum("t1", Bounds::min, 0));
    double longest =
        Math.max(
            sum("t0", Bounds::max, Double.POSITIVE_INFINITY),
            sum("t1", Bounds::max, Double.POSITIVE_INFINITY));
    boolean tooSlow = period < shortest * (1 - RATE_TOLERANCE);
    if (tooSlow || period > longest * (1 + RATE_TOLERANCE)) {
      add(
          "timing.data_rate",
          "A data rate of "
              + cite(rate.get())
              + " is "
              + Math.round(period)
              + " ns a bit, but the bit times add up to "
              + (tooSlow ? "at least " + Math.round(shortest) : "at most " + Math.round(longest))
              + " ns.",
          rate.get(),
          zero.get());
    }
  }

  private double sum(String code, Function<Bounds, @Nullable Figure> bound, double open) {
    return Stream.of("h", "l")
        .mapToDouble(
            level ->
                sheet
                    .parameter("timing." + code + level)
                    .map(p -> number(bound.apply(p.reading().bounds()), open))
                    .orElse(open))
        .sum();
  }

  private void checkFloorLife() {
    Optional<Parameter> life = sheet.parameter("msl.floor_life");
    Optional<Parameter> level = sheet.parameter("msl.level");
    OptionalDouble allowed = MoistureLevels.floorLifeHours(sheet.value("msl.level").orElse(""));
    if (life.isPresent()
        && level.isPresent()
        && allowed.isPresent()
        && number(life.get().reading().bounds().max(), 0) > allowed.getAsDouble()) {
      add(
          "msl.floor_life",
          "The sheet allows "
              + cite(life.get())
              + " after opening, but level "
              + cite(level.get())
              + " allows "
              + Figure.format(allowed.getAsDouble())
              + " h.",
          life.get(),
          level.get());
    }
  }

  private void add(String subject, String message, Parameter... about) {
    List<Evidence> evidence = Arrays.stream(about).map(p -> p.reading().mainEvidence()).toList();
    findings.add(new SheetFinding(SheetFinding.Kind.CONFLICT, subject, message, evidence));
  }

  private static String cite(Parameter parameter) {
    return parameter.reading().cite(parameter.unit());
  }

  private static double number(@Nullable Figure figure, double otherwise) {
    return figure == null ? otherwise : figure.constant();
  }
}
