package partproof.pixel.controller.rules;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import partproof.part.Bounds;
import partproof.part.DataFile;
import partproof.part.Part;
import partproof.pixel.PulseEffect;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** The presets that firmwares' makers document for a part, from {@code documented.tsv}. */
final class DocumentedSetups {
  private record Setup(String library, String profile, List<String> parts, String source) {}

  private static final List<Setup> ALL =
      DataFile.rows(DocumentedSetups.class, "documented.tsv").stream()
          .map(r -> new Setup(r.get(0), r.get(1), List.of(r.get(2).split(" ", -1)), r.get(3)))
          .toList();

  private static final Map<Setup, List<Timing>> SENT = new ConcurrentHashMap<>();

  private DocumentedSetups() {}

  /** Says how grave a failed time is: by measurements and the sheet, else by a documented setup. */
  static Finding weigh(Finding finding, Timing timing, Pulse pulse, Part part) {
    Finding weighed =
        PulseEffect.of(finding, part, timing.time(pulse).map(Time::nanos).stream().toList());
    return weighed.verdict() != Verdict.FAIL || weighed.effect() != null
        ? weighed
        : ALL.stream()
            .filter(setup -> setup.parts.stream().anyMatch(part.mpn()::equalsIgnoreCase))
            .filter(setup -> sends(setup, timing, pulse, finding.limit()))
            .findFirst()
            .map(
                setup ->
                    finding.risks(
                        Message.of(
                            "controller.rules:documented_setups.such_signal_documented_part",
                            setup.source)))
            .orElse(finding);
  }

  /**
   * Whether the setup sends such a time. A pixel reads only the high time, so any that lies as far
   * outside the limit counts. For a low time or the reset, the whole signal must match.
   */
  private static boolean sends(Setup setup, Timing timing, Pulse failed, Bounds limit) {
    List<Pulse> pulses = failed == Pulse.RESET ? List.of(Pulse.values()) : Pulse.OF_BITS;
    double sent = timing.nanos(failed);
    boolean over = limit.max() != null && sent > limit.max().constant();
    return SENT.computeIfAbsent(setup, any -> Timings.every(setup.library, setup.profile)).stream()
        .anyMatch(
            known ->
                failed.isHigh()
                    ? (over ? known.nanos(failed) >= sent : known.nanos(failed) <= sent)
                    : pulses.stream().allMatch(pulse -> known.nanos(pulse) == timing.nanos(pulse)));
  }
}
