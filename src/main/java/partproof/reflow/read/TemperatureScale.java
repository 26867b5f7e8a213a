package partproof.reflow.read;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.text.Text;

/**
 * The unit of a probe's numbers.
 *
 * @param letter C, F or K
 * @param counts to a degree: 1000 for a controller that logs thousandths
 */
public record TemperatureScale(char letter, int counts) {
  static final TemperatureScale CELSIUS = new TemperatureScale('C', 1);
  static final TemperatureScale FAHRENHEIT = new TemperatureScale('F', 1);
  static final TemperatureScale KELVIN = new TemperatureScale('K', 1);
  private static final Pattern TYPED =
      Pattern.compile("[°º]?(C|F|K)(?:ELSIUS|AHRENHEIT|ELVIN)?(?:/([1-9]\\d{0,5}))?");

  static TemperatureScale parse(String typed) {
    Matcher scale = TYPED.matcher(typed.toUpperCase(Locale.ROOT));
    if (!scale.matches()) {
      throw new BadInputException(
          Text.of("reflow.read:temperature_scale.scale_must_such_hundredths", typed));
    }
    return new TemperatureScale(
        scale.group(1).charAt(0), scale.group(2) == null ? 1 : Integer.parseInt(scale.group(2)));
  }

  double celsius(double number) {
    double degrees = number / counts;
    return switch (letter) {
      case 'F' -> (degrees - 32) / 1.8;
      case 'K' -> degrees - 273.15;
      default -> degrees;
    };
  }

  String symbol() {
    return (counts == 1 ? "" : "1/" + counts + " ") + (letter == 'K' ? "K" : "°" + letter);
  }
}
