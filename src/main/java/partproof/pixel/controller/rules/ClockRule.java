package partproof.pixel.controller.rules;

import java.util.Optional;
import partproof.part.Part;
import partproof.part.Signalling;
import partproof.pixel.controller.Config;
import partproof.pixel.controller.ControllerCheck;
import partproof.report.Finding;
import partproof.report.Verdict;

/** A part that needs a clock line on a single wire, and the reverse. */
public final class ClockRule {
  private static final String RULE = "protocol.clock";

  private ClockRule() {}

  /** For a clocked part on a single-wire output. */
  public static Finding onSingleWire(String subject, Config config) {
    String says = "The part needs a clock line beside its data, and this output has none.";
    return config.clocked()
        ? Finding.of(RULE, subject, Verdict.UNKNOWN, says + " It may be on the file's clocked one.")
            .withFix("Name the single-wire part that is on this output, with --part.")
        : Finding.of(RULE, subject, Verdict.FAIL, says + " It stays dark.")
            .withFix("Set up a clocked output, with a second pin, or fit a single-wire part.")
            .breaks();
  }

  /** Empty unless the file surely has clocked outputs and no others. */
  public static Optional<Finding> onClockedOnly(Config config, Part part) {
    boolean sure =
        config.missing().isEmpty() && config.switches().isEmpty() && config.unread().isEmpty();
    if (!sure || !config.clocked() || !config.outputs().isEmpty()) {
      return Optional.empty();
    }
    String says = "The file sends data with a clock line";
    return switch (Signalling.of(part.sheet())) {
      case CLOCKED ->
          Optional.of(
              Finding.of(RULE, ControllerCheck.ALL, Verdict.PASS, says + ", as the part expects."));
      case SINGLE_WIRE ->
          Optional.of(
              Finding.of(
                      RULE,
                      ControllerCheck.ALL,
                      Verdict.FAIL,
                      says + ", but the part reads timed pulses on one wire.")
                  .withFix("Set up a single-wire output, or fit a clocked part.")
                  .breaks());
      case UNKNOWN -> Optional.empty();
    };
  }
}
