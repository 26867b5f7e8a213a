package partproof.board.signal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A controller's pin, by its GPIO number or by its port. A module's own names, such as D4, are
 * neither: each module maps them in its own way.
 *
 * @param port empty for a GPIO number
 */
public record Gpio(String port, int number) {
  private static final Pattern NAME =
      Pattern.compile("(?<![A-Z\\d])(?:(?:GPIO(?:_NUM)?_?|GP|IO)|P([A-K]))(\\d{1,2})(?![\\d.])");

  /** Whether a firmware's name for a pin and a board's are known to mean the same one. */
  public static boolean same(String inFirmware, String onBoard) {
    return ofFirmware(inFirmware)
        .filter(pin -> named(onBoard).equals(Optional.of(pin)))
        .isPresent();
  }

  /** Whether they are known to mean different ones. A number is not compared with a port. */
  public static boolean differ(String inFirmware, String onBoard) {
    return ofFirmware(inFirmware)
        .flatMap(
            pin ->
                named(onBoard)
                    .filter(
                        other -> other.port.isEmpty() == pin.port.isEmpty() && !other.equals(pin)))
        .isPresent();
  }

  private static Optional<Gpio> ofFirmware(String name) {
    return named(name.matches("\\d+") ? "GPIO" + name : name);
  }

  private static Optional<Gpio> named(String name) {
    Matcher pin = NAME.matcher(name.toUpperCase(Locale.ROOT));
    return pin.find()
        ? Optional.of(
            new Gpio(pin.group(1) == null ? "" : pin.group(1), Integer.parseInt(pin.group(2))))
        : Optional.empty();
  }
}
