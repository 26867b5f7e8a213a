package partproof.board.level;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.board.model.Component;
import partproof.quantity.Amount;
import partproof.quantity.DecimalMark;

/** Reads resistors' values: 330, 330R, 4k7, 0 Ω, 10k 1%. */
public final class Ohms {
  /** The resistance, and then perhaps a tolerance, a rating or a package. */
  private static final Pattern VALUE =
      Pattern.compile(
          "(?!0\\d{3})(\\d{1,7}(?:[.,]\\d+)? ?(?:(?:(?i:meg)|[RrEkKMm])\\d{0,2})? ?(?:[ΩΩR]|(?i:ohms?))?)(?:(?:[ /_(±]|(?<!\\d)[-,;]).*)?");

  private Ohms() {}

  /** Empty if the value is no resistance. 0603 is a package. */
  public static Optional<Double> of(Component resistor) {
    // Here 4E7 is 4.7 Ω, and no power of ten.
    Matcher value = VALUE.matcher(resistor.value().replaceFirst("^(\\d+)E", "$1R"));
    // 4,700 is ohms in thousands, and 4,700k has a decimal comma.
    DecimalMark mark =
        resistor.value().matches("\\d+,\\d+ ?[kKM].*") ? DecimalMark.COMMA : DecimalMark.POINT;
    return value.matches() ? Amount.parse(value.group(1), "Ω", mark) : Optional.empty();
  }
}
