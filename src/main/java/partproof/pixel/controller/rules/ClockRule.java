package partproof.pixel.controller.rules;

import java.util.Optional;
import partproof.part.Part;
import partproof.part.Signalling;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.read.Config;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** A part that needs a clock line on a single wire, and the reverse. */
public final class ClockRule {
  private static final String RULE = "protocol.clock";

  private ClockRule() {}

  /** For a clocked part on a single-wire output. */
  public static Finding onSingleWire(String subject, Config config) {
    Message says = Message.of("controller.rules:clock_rule.part_needs_clock_line");
    return config.clocked()
        ? Finding.of(
                RULE,
                subject,
                Verdict.UNKNOWN,
                says.then(Message.of("controller.rules:clock_rule.may_file_clocked_one")))
            .withFix(Message.of("controller.rules:clock_rule.name_single_wire_part"))
            .lacking(Missing.Kind.OPTION, "part")
        : Finding.of(
                RULE,
                subject,
                Verdict.FAIL,
                says.then(Message.of("controller.rules:clock_rule.stays_dark")))
            .withFix(Message.of("controller.rules:clock_rule.set_up_clocked_output"))
            .breaks();
  }

  /** Empty unless the file surely has clocked outputs and no others. */
  public static Optional<Finding> onClockedOnly(Config config, Part part) {
    boolean sure =
        config.missing().isEmpty() && config.switches().isEmpty() && config.unread().isEmpty();
    if (!sure || !config.clocked() || !config.outputs().isEmpty()) {
      return Optional.empty();
    }

    return switch (Signalling.of(part.sheet())) {
      case CLOCKED ->
          Optional.of(
              Finding.of(
                  RULE,
                  ControllerCheck.ALL,
                  Verdict.PASS,
                  Message.of("controller.rules:clock_rule.file_sends_data_clock")));
      case SINGLE_WIRE ->
          Optional.of(
              Finding.of(
                      RULE,
                      ControllerCheck.ALL,
                      Verdict.FAIL,
                      Message.of("controller.rules:clock_rule.file_sends_data_clock_2"))
                  .withFix(Message.of("controller.rules:clock_rule.set_up_single_wire"))
                  .breaks());
      case UNKNOWN -> Optional.empty();
    };
  }
}
