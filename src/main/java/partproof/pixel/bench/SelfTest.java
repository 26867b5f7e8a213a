package partproof.pixel.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

/** Tests an Arduino rig by itself, with D6 joined to D5 and D8. */
public final class SelfTest {
  private static final int PULSES = 10_000;
  private static final int LOW_STEPS = 20;

  /** Every way in which the firmware makes a pulse; the long ones add up an error in its loop. */
  private static final List<Integer> WIDTHS =
      List.of(3, 4, 5, 13, 44, 45, 46, 47, 48, 1000, 30_000);

  private static final String WIRING = "Disconnect the strip, and join D6 to both D5 and D8.";

  private SelfTest() {}

  public static Report run(PulseRig rig) {
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.of(
            "selftest.clock",
            "USB",
            Verdict.PASS,
            "The firmware answers at 500,000 baud, so its clock is within a few percent of 16 MHz."));
    Finding counter = counter(rig);
    findings.add(counter);
    // Only zeros are sent until it is certain that no strip is in the loop.
    if (counter.verdict() == Verdict.PASS) {
      findings.add(timer(rig));
    }
    return new Report(
        JsonNodeFactory.instance.objectNode().put("rig", rig.name()), List.of(), findings);
  }

  private static Finding counter(PulseRig rig) {
    int back = rig.count(List.of(new Burst(FilledChain.SAFE_ZERO_STEPS, LOW_STEPS, PULSES)));
    Finding finding =
        Finding.of(
            "selftest.count",
            "D5",
            back == PULSES ? Verdict.PASS : Verdict.FAIL,
            "%d of %d pulses came back.".formatted(back, PULSES));
    return back == PULSES ? finding : finding.withFix(WIRING);
  }

  private static Finding timer(PulseRig rig) {
    for (int sent : WIDTHS) {
      OptionalInt width = rig.lastWidth(List.of(Burst.once(sent, LOW_STEPS)));
      if (width.isEmpty()) {
        return timing(Verdict.FAIL, "No pulse came back.").withFix(WIRING);
      }
      if (Math.abs(width.getAsInt() - sent) > 1) {
        return timing(
                Verdict.FAIL,
                "A pulse of %d cycles lasted %d, so this processor does not keep an ATmega328P's time."
                    .formatted(sent, width.getAsInt()))
            .withFix("Use a board with an ATmega328P; some clones have an LGT8F328P.");
      }
    }
    return timing(Verdict.PASS, "Pulses of 3 to 30,000 cycles came back as sent, within a cycle.");
  }

  private static Finding timing(Verdict verdict, String message) {
    return Finding.of("selftest.timing", "D8", verdict, message);
  }
}
