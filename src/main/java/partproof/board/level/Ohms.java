package partproof.board.level;

import java.util.List;
import java.util.Optional;
import partproof.board.model.Component;
import partproof.part.Category;
import partproof.part.passive.Passive;

/** Reads resistors' values: 330, 330R, 4k7, 0 Ω, 10k 1%. */
public final class Ohms {
  private Ohms() {}

  /** Empty if neither its value nor its number gives a resistance. 0603 is a package. */
  public static Optional<Double> of(Component resistor) {
    // A footprint that was given no value may show its reference, and R15 would be 0.15 Ω.
    String value = resistor.value().equals(resistor.reference()) ? "" : resistor.value();
    return Passive.of(Category.RESISTOR, List.of(value))
        .value()
        .or(
            () ->
                resistor.codes().stream()
                    .flatMap(code -> Passive.numbered(code).stream())
                    .filter(passive -> passive.category() == Category.RESISTOR)
                    .findFirst()
                    .flatMap(Passive::value));
  }
}
