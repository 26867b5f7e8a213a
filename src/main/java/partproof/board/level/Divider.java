package partproof.board.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.board.circuit.Kind;
import partproof.board.model.Component;
import partproof.part.Category;
import partproof.part.passive.Passive;

/**
 * The resistors from a feedback pin up to a rail and down to ground.
 *
 * @param top that rail
 */
record Divider(String top, Leg upper, Leg lower) {
  /** Where a value states none. Dividers are made of E96 values, which are 1 % parts. */
  private static final double USUAL_PERCENT = 1;

  private static final int MOST_IN_SERIES = 3;
  private static final int MOST_ON_A_TAP = 10;

  /** Resistors in series or in parallel, and the net that they end on. */
  record Leg(String end, double ohms, double tolerance, List<Component> resistors) {
    private Leg with(Leg other, double together) {
      return new Leg(
          other.end,
          together,
          Math.max(tolerance, other.tolerance),
          Stream.concat(resistors.stream(), other.resistors.stream()).toList());
    }

    private Leg beside(Leg other) {
      return with(other, ohms * other.ohms / (ohms + other.ohms));
    }
  }

  /** Empty if anything else could move the tap, such as a trimmer or a DAC's resistor. */
  static Optional<Divider> at(String tap, Component chip, PowerNets power) {
    if (power.nets.on(tap).size() > MOST_ON_A_TAP || power.isGround(tap)) {
      return Optional.empty();
    }
    List<Leg> up = new ArrayList<>();
    List<Leg> down = new ArrayList<>();
    for (Component resistor : conducting(tap, chip, power)) {
      Leg leg = follow(resistor, tap, power, 1).orElse(null);
      if (leg == null) {
        return Optional.empty();
      }
      // A resistor that ends in a capacitor only compensates the loop.
      if (power.isGround(leg.end)) {
        down.add(leg);
      } else if (!conducting(leg.end, leg.resistors.get(leg.resistors.size() - 1), power)
          .isEmpty()) {
        up.add(leg);
      }
    }
    if (down.isEmpty() || up.stream().map(Leg::end).distinct().count() != 1) {
      return Optional.empty();
    }
    Leg upper = up.stream().reduce(Leg::beside).orElseThrow();
    Leg lower = down.stream().reduce(Leg::beside).orElseThrow();
    return Optional.of(new Divider(upper.end, upper, lower))
        .filter(divider -> upper.ohms > 0 && lower.ohms > 0 && power.isRail(divider.top));
  }

  /**
   * The output over the reference.
   *
   * @param floating the reference lies across the upper leg, as in a regulator with no ground pin
   * @param way -1, 0 or 1, for the least, the nominal and the greatest
   */
  double gain(boolean floating, int way) {
    Leg over = floating ? lower : upper;
    Leg under = floating ? upper : lower;
    return 1 + over.ohms * (1 + way * over.tolerance) / (under.ohms * (1 - way * under.tolerance));
  }

  List<String> references() {
    return Stream.of(upper, lower)
        .flatMap(leg -> leg.resistors.stream())
        .map(Component::reference)
        .toList();
  }

  private static Optional<Leg> follow(Component resistor, String from, PowerNets power, int count) {
    Optional<String> far = PowerNets.others(resistor, from).findFirst();
    Optional<Double> ohms = Ohms.of(resistor);
    if (power.nets.kind(resistor) != Kind.RESISTOR || far.isEmpty() || ohms.isEmpty()) {
      return Optional.empty();
    }
    double tolerance =
        Passive.of(Category.RESISTOR, PowerFamily.numbers(resistor).toList())
                .tolerance()
                .orElse(USUAL_PERCENT)
            / 100;
    Leg leg = new Leg(far.get(), ohms.get(), tolerance, List.of(resistor));
    List<Component> next = conducting(leg.end, resistor, power);
    return count < MOST_IN_SERIES
            && !power.isGround(leg.end)
            && next.size() == 1
            && power.nets.kind(next.get(0)) == Kind.RESISTOR
        ? follow(next.get(0), leg.end, power, count + 1)
            .map(rest -> leg.with(rest, leg.ohms + rest.ohms))
        : Optional.of(leg);
  }

  /** The first few components on a net, besides one, that could carry direct current. */
  private static List<Component> conducting(String net, Component besides, PowerNets power) {
    return power
        .on(net)
        .filter(each -> !each.equals(besides) && !PowerNets.isTestPoint(each))
        .filter(each -> power.nets.kind(each) != Kind.CAPACITOR)
        .limit(MOST_ON_A_TAP)
        .toList();
  }
}
