package partproof.sourcing.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.sourcing.OfferText;
import partproof.text.Text;

/** How many boards are built, and the percentage of parts that is bought on top for losses. */
public record Batch(long builds, BigDecimal attrition) {
  public static final String BUILDS = "builds";
  public static final String ATTRITION = "attrition";
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** As typed. A blank attrition is none. */
  public static Batch parse(String builds, String attrition) {
    if (builds.isBlank()) {
      throw new BadFieldException(
          BUILDS, Text.of("sourcing.quote:batch.give_number_boards_builds"));
    }
    BigDecimal percent = percent(attrition);
    try {
      return new Batch(OfferText.quantity(builds), percent);
    } catch (BadInputException e) {
      throw new BadFieldException(
          BUILDS, Text.of("sourcing.quote:batch.builds_must_whole_number", builds));
    }
  }

  private static BigDecimal percent(String typed) {
    String text = typed.isBlank() ? "0" : Numbers.plain(typed).replaceFirst(" ?%$", "");
    return BadFieldException.at(ATTRITION, () -> Numbers.parse(text, DecimalMark.USUAL))
        .filter(it -> Math.abs(it.scale()) < 20 && it.signum() >= 0 && it.compareTo(HUNDRED) <= 0)
        .orElseThrow(
            () ->
                new BadFieldException(
                    ATTRITION,
                    Text.of("sourcing.quote:batch.attrition_must_percentage_from", typed)));
  }

  /** Rounded up to whole pieces. */
  long needed(int perBoard) {
    return BigDecimal.valueOf(builds * perBoard)
        .multiply(HUNDRED.add(attrition))
        .divide(HUNDRED, 0, RoundingMode.CEILING)
        .longValueExact();
  }
}
