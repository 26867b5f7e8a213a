package partproof.datasheet.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.PartFamily;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.MoistureLevels;
import partproof.part.Parameter;
import partproof.part.SheetFinding;
import partproof.text.Text;

/** Parameters that cannot all be true. */
final class Contradictions {
  private final Datasheet sheet;
  private final List<SheetFinding> findings = new ArrayList<>();

  private Contradictions(Datasheet sheet) {
    this.sheet = sheet;
  }

  static List<SheetFinding> in(Datasheet sheet, List<PartFamily> families) {
    Contradictions found = new Contradictions(sheet);
    sheet.parameters().forEach(found::checkOrder);
    found.checkSupply(Key.ELECTRICAL_SUPPLY, Key.ELECTRICAL_SUPPLY);
    found.checkSupply(Key.ELECTRICAL_STATED_SUPPLY, Key.RATING_SUPPLY);
    families.forEach(family -> found.findings.addAll(family.contradictions(sheet)));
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
          Text.of(
              "datasheet.lint:contradictions.minimum_typical_maximum_out",
              Keys.info(parameter.key()).label(),
              cite(parameter)),
          parameter);
    }
  }

  private void checkSupply(Key key, Key subject) {
    Optional<Parameter> supply = sheet.parameter(key);
    Optional<Parameter> rating = sheet.parameter(Key.RATING_SUPPLY);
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
          subject.id(),
          Text.of(
              "datasheet.lint:contradictions.supply_goes_beyond_absolute",
              cite(supply.get()),
              cite(rating.get())),
          supply.get(),
          rating.get());
    }
  }

  private void checkFloorLife() {
    Optional<Parameter> life = sheet.parameter(Key.MSL_FLOOR_LIFE);
    Optional<Parameter> level = sheet.parameter(Key.MSL_LEVEL);
    OptionalDouble allowed = MoistureLevels.floorLifeHours(sheet.value(Key.MSL_LEVEL).orElse(""));
    if (life.isPresent()
        && level.isPresent()
        && allowed.isPresent()
        && number(life.get().reading().bounds().max(), 0) > allowed.getAsDouble()) {
      add(
          Key.MSL_FLOOR_LIFE.id(),
          Text.of(
              "datasheet.lint:contradictions.sheet_allows_after_opening",
              cite(life.get()),
              cite(level.get()),
              Figure.format(allowed.getAsDouble())),
          life.get(),
          level.get());
    }
  }

  private void add(String subject, String message, Parameter... about) {
    findings.add(SheetFinding.contradiction(subject, message, about));
  }

  private static String cite(Parameter parameter) {
    return parameter.reading().cite(parameter.unit());
  }

  private static double number(@Nullable Figure figure, double otherwise) {
    return figure == null ? otherwise : figure.constant();
  }
}
