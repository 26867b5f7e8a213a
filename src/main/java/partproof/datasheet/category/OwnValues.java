package partproof.datasheet.category;

import java.util.regex.Pattern;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Outline;
import partproof.part.Key;

/** Adds the values that only the sheet's category has, and drops those that it cannot have. */
public final class OwnValues {
  /** Other parts have rows of the same names: a reset time, a "low-level output current". */
  private static final Pattern OF_LIGHTING =
      Pattern.compile(
          "(?:timing|timing_advice|protocol|optical)\\..*|electrical\\.(?:.*channel_current|dout_.*|pwm_frequency)");

  private OwnValues() {}

  public static void read(Opening opening, Outline outline, Claims claims) {
    if (!SheetCategory.mayBeLighting(claims)) {
      claims.byKey().stream()
          .map(onKey -> onKey.get(0).key())
          .filter(key -> OF_LIGHTING.matcher(key).matches())
          .toList()
          .forEach(key -> claims.drop(new Key(key)));
    }
  }
}
