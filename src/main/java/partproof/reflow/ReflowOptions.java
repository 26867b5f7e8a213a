package partproof.reflow;

import java.util.Locale;
import java.util.Map;
import partproof.input.BadInputException;
import partproof.quantity.Amount;
import partproof.text.Text;

/**
 * How the boards are soldered.
 *
 * @param window of the steepest slopes, in seconds
 */
public record ReflowOptions(Alloy alloy, int passes, double window) {
  private static final double USUAL_WINDOW_S = 10;

  /** From the options alloy, passes and slope-window, as typed. One that is empty was not given. */
  public static ReflowOptions parse(Map<String, String> typed) {
    String alloy = typed.getOrDefault("alloy", "").strip().toLowerCase(Locale.ROOT);
    String passes = typed.getOrDefault("passes", "").strip();
    String window = typed.getOrDefault("slope-window", "").strip();
    if (!alloy.matches("|lead-free|tin-lead|snpb")) {
      throw new BadInputException(Text.of("reflow:reflow_options.alloy_must_lead_free", alloy));
    }
    if (!passes.matches("(?:[1-9]\\d?)?")) {
      throw new BadInputException(
          Text.of("reflow:reflow_options.passes_must_whole_number", passes));
    }
    double seconds =
        window.isEmpty()
            ? USUAL_WINDOW_S
            : Amount.positive(window, "s")
                .filter(s -> s > 0)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            Text.of("reflow:reflow_options.slope_window_must_time", window)));
    return new ReflowOptions(
        alloy.matches("|lead-free") ? Alloy.LEAD_FREE : Alloy.TIN_LEAD,
        passes.isEmpty() ? 1 : Integer.parseInt(passes),
        seconds);
  }
}
