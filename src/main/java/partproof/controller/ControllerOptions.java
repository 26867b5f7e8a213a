package partproof.controller;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.TypedNumber;

/**
 * What a controller's file cannot say.
 *
 * @param supply the pixels' supply, in V
 * @param logic the data line's high level at the first pixel, in V
 * @param chip the controller's chip; empty if not given
 * @param libraryVersion the firmware's or library's version; empty if not given
 */
public record ControllerOptions(
    @Nullable Double supply, @Nullable Double logic, String chip, String libraryVersion) {
  /** The names of the options, as flags and form fields have them. */
  public static final List<String> NAMES = List.of("supply", "logic", "chip", "library-version");

  /** From the text that a person typed. An empty value was not given. */
  public static ControllerOptions parse(Map<String, String> typed) {
    return new ControllerOptions(
        volts(typed, "supply"),
        volts(typed, "logic"),
        typed.getOrDefault("chip", "").strip().toLowerCase(Locale.ROOT).replaceAll("[-_ ]", ""),
        typed.getOrDefault("library-version", "").strip().replaceFirst("^[vV]", ""));
  }

  private static @Nullable Double volts(Map<String, String> typed, String name) {
    String text = typed.getOrDefault(name, "");
    return text.isBlank()
        ? null
        : TypedNumber.parse(text, "V")
            .orElseThrow(
                () ->
                    new BadInputException(
                        name + " must be a voltage such as 3.3, not '" + text + "'"));
  }
}
