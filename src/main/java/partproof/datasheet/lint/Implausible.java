package partproof.datasheet.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.part.Bounds;
import partproof.part.Category;
import partproof.part.Datasheet;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Plausibility;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.text.Text;

/** Values and test conditions that are probably misprints. */
final class Implausible {
  /**
   * A rating that admits one of these is likelier than test conditions copied from another sheet.
   */
  private static final List<Double> USUAL_RAILS = List.of(3.3, 5.0, 12.0, 24.0);

  private final Category category;
  private final Optional<Bounds> rated;
  private final List<SheetFinding> findings = new ArrayList<>();

  /** The highest supply that each parameter was measured at, where the sheet says. */
  private final Map<String, Double> testSupplies = new HashMap<>();

  Implausible(Datasheet sheet) {
    category = Category.of(sheet);
    rated = sheet.parameter(Key.RATING_SUPPLY).map(p -> p.reading().bounds());
    for (Parameter parameter : sheet.parameters()) {
      parameter.reading().testSupply().ifPresent(volts -> testSupplies.put(parameter.key(), volts));
    }
  }

  List<SheetFinding> findings() {
    return findings;
  }

  Parameter mark(Parameter parameter) {
    Double supply = testSupplies.get(parameter.key());
    Figure most = rated.map(Bounds::max).orElse(null);
    if (supply != null && most != null && supply > most.constant() * 1.1) {
      add(
          parameter,
          parameter.reading(),
          Text.of(
              "datasheet.lint:implausible.measured_vdd_far_above",
              Keys.info(parameter.key()).label(),
              Figure.format(supply),
              most));
    }
    List<Reading> readings =
        parameter.readings().stream().map(reading -> mark(parameter, reading)).toList();
    return Parameter.extracted(
        parameter.key(), readings.get(0), readings.subList(1, readings.size()));
  }

  private Reading mark(Parameter parameter, Reading reading) {
    String name = Keys.info(parameter.key()).label();
    String value = reading.cite(parameter.unit());
    if (!Plausibility.allows(category, parameter.key(), reading.bounds())) {
      add(
          parameter,
          reading,
          Text.of("datasheet.lint:implausible.far_from_what_such", name, value));
      return reading.asImplausible();
    }
    Figure least = reading.bounds().min();
    if (parameter.key().equals(Key.RATING_SUPPLY.id())
        && least != null
        && USUAL_RAILS.stream()
            .noneMatch(volts -> volts >= least.constant() && volts <= most(reading))
        && !testSupplies.isEmpty()
        && testSupplies.values().stream().allMatch(volts -> volts < least.constant())) {
      add(
          parameter,
          reading,
          Text.of("datasheet.lint:implausible.lies_above_every_supply", name, value));
      return reading.asImplausible();
    }
    if (reading.implausible()) {
      add(
          parameter,
          reading,
          Text.of("datasheet.lint:implausible.marked_implausible", name, value));
    }
    return reading;
  }

  private static double most(Reading reading) {
    Figure max = reading.bounds().max();
    return max == null ? Double.MAX_VALUE : max.constant();
  }

  private void add(Parameter parameter, Reading reading, String message) {
    findings.add(
        new SheetFinding(
            SheetFinding.Kind.IMPLAUSIBLE,
            parameter.key(),
            message,
            List.of(reading.mainEvidence())));
  }
}
