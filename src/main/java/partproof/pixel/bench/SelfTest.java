package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import partproof.json.Json;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** Tests an Arduino rig by itself, with D6 joined to D5 and D8. */
public final class SelfTest {
  private static final int PULSES = 10_000;
  private static final int LOW_STEPS = 20;

  /** Every way in which the firmware makes a pulse; the long ones add up an error in its loop. */
  private static final List<Integer> WIDTHS =
      List.of(3, 4, 5, 13, 44, 45, 46, 47, 48, 1000, 30_000);

  private static final Message WIRING = Message.of("bench:self_test.disconnect_strip_join_d6");

  private record Read(String rig) {}

  private SelfTest() {}

  public static Report run(PulseRig rig) {
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.of(
            "selftest.clock",
            "USB",
            Verdict.PASS,
            Message.of("bench:self_test.firmware_answers_baud_so")));
    Finding counter = counter(rig);
    findings.add(counter);
    // Only zeros are sent until it is certain that no strip is in the loop.
    if (counter.verdict() == Verdict.PASS) {
      findings.add(timer(rig));
    }
    return new Report(Json.tree(new Read(rig.name())), List.of(), findings);
  }

  private static Finding counter(PulseRig rig) {
    int back = rig.count(List.of(new Burst(FilledChain.SAFE_ZERO_STEPS, LOW_STEPS, PULSES)));
    Finding finding =
        Finding.of(
            "selftest.count",
            "D5",
            back == PULSES ? Verdict.PASS : Verdict.FAIL,
            Message.of("bench:self_test.pulses_came_back", back, PULSES));
    return back == PULSES ? finding : finding.withFix(WIRING);
  }

  private static Finding timer(PulseRig rig) {
    for (int sent : WIDTHS) {
      OptionalInt width = rig.lastWidth(List.of(Burst.once(sent, LOW_STEPS)));
      if (width.isEmpty()) {
        return timing(Verdict.FAIL, Message.of("bench:self_test.no_pulse_came_back"))
            .withFix(WIRING);
      }
      if (Math.abs(width.getAsInt() - sent) > 1) {
        return timing(
                Verdict.FAIL,
                Message.of("bench:self_test.pulse_cycles_lasted_so", sent, width.getAsInt()))
            .withFix(Message.of("bench:self_test.use_board_atmega328p_some"));
      }
    }
    return timing(Verdict.PASS, Message.of("bench:self_test.pulses_cycles_came_back"));
  }

  private static Finding timing(Verdict verdict, Message message) {
    return Finding.of("selftest.timing", "D8", verdict, message);
  }
}
