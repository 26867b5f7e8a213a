package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.json.Json;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** Holds a run's measurements against a part's sheet. */
public final class BenchCheck {
  static final Message ACCEPT = Message.of("bench:bench_check.accept_result_so_later");

  private BenchCheck() {}

  public static Report report(Part part, Measurement seen) {
    List<Finding> findings = new ArrayList<>();
    Integer consumed = seen.bitsConsumed();
    if (!seen.setsTiming()) {
      findings.add(
          Finding.of(
                  "bench.timing",
                  part.mpn(),
                  Verdict.UNKNOWN,
                  Message.of("bench:bench_check.rig_cannot_set_timing"))
              .withFix(Message.of("bench:bench_check.use_arduino_rig_those"))
              .lacking(Missing.Kind.OPTION, "rig"));
      findings.addAll(ObservationRules.check(part, seen));
    } else if (consumed == null || consumed == 0) {
      findings.add(unwired(part, consumed == null));
    } else {
      findings.add(ProtocolRules.bits(part, seen, consumed));
      Part atSpeed = TimingCorners.atItsSpeed(part, seen.threshold());
      findings.addAll(TimingRules.corners(atSpeed, seen));
      findings.add(TimingRules.threshold(atSpeed, seen));
      findings.add(TimingRules.reset(atSpeed, seen));
      findings.add(ProtocolRules.colorOrder(part, seen));
      seen.replays().forEach(replayed -> findings.add(TimingRules.replay(replayed, seen.reset())));
    }
    return new Report(
        Json.tree(BenchRead.of(seen)),
        List.of(part.reference()),
        seen.simulated() ? simulated(part, findings) : findings);
  }

  static Finding citing(Finding finding, Part part, Key key) {
    return part.parameter(key)
        .map(stated -> finding.citing(stated.reading().mainEvidence()))
        .orElse(finding);
  }

  private static Finding unwired(Part part, boolean silent) {
    return Finding.of(
            "bench.wiring",
            part.mpn(),
            Verdict.UNKNOWN,
            silent
                ? Message.of("bench:bench_check.no_steady_count_pulses")
                : Message.of("bench:bench_check.every_pulse_came_back"))
        .withFix(
            silent
                ? Message.of("bench:bench_check.check_strip_supply_ground")
                : Message.of("bench:bench_check.take_out_self_test"))
        .lacking(Missing.Kind.MEASUREMENT, Key.PROTOCOL_BITS_PER_PIXEL.id());
  }

  /** Each finding is marked, since one may be quoted alone. */
  private static List<Finding> simulated(Part part, List<Finding> findings) {
    return Stream.concat(
            Stream.of(
                Finding.of(
                        "bench.simulated",
                        part.mpn(),
                        Verdict.UNKNOWN,
                        Message.of("bench:bench_check.strip_simulated_so_run"))
                    .withFix(Message.of("bench:bench_check.run_real_strip"))
                    .lacking(Missing.Kind.OPTION, "rig")),
            findings.stream()
                .map(
                    finding ->
                        finding
                            .withVerdict(
                                finding.verdict(),
                                Message.of("bench:bench_check.simulated", finding.message()))
                            .withFix(finding.fix().equals(ACCEPT) ? Message.NONE : finding.fix())))
        .toList();
  }
}
