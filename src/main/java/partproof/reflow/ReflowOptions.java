package partproof.reflow;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import partproof.input.BadInputException;
import partproof.quantity.Amount;

/**
 * How the boards are soldered.
 *
 * @param window of the steepest slopes, in seconds
 */
public record ReflowOptions(Alloy alloy, int passes, double window) {
  public static final List<String> NAMES = List.of("alloy", "passes", "slope-window");
  private static final double USUAL_WINDOW_S = 10;

  /** From the options in {@link #NAMES}, as typed. One that is empty was not given. */
  public static ReflowOptions parse(Map<String, String> typed) {
    String alloy = typed.getOrDefault("alloy", "").strip().toLowerCase(Locale.ROOT);
    String passes = typed.getOrDefault("passes", "").strip();
    String window = typed.getOrDefault("slope-window", "").strip();
    if (!alloy.matches("|lead-free|tin-lead|snpb")) {
      throw new BadInputException("alloy must be lead-free or tin-lead, not '" + alloy + "'");
    }
    if (!passes.matches("(?:[1-9]\\d?)?")) {
      throw new BadInputException(
          "passes must be a whole number from 1 to 99, not '" + passes + "'");
    }
    double seconds =
        window.isEmpty()
            ? USUAL_WINDOW_S
            : Amount.positive(window, "s")
                .filter(s -> s > 0)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "slope-window must be a time in seconds, not '" + window + "'"));
    return new ReflowOptions(
        alloy.matches("|lead-free") ? Alloy.LEAD_FREE : Alloy.TIN_LEAD,
        passes.isEmpty() ? 1 : Integer.parseInt(passes),
        seconds);
  }
}
