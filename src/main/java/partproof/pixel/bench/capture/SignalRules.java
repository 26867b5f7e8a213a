package partproof.pixel.bench.capture;

import java.util.ArrayList;
import java.util.List;
import partproof.part.Bounds;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** How far a capture can be believed, whatever the part. */
final class SignalRules {
  private static final Message FASTER =
      Message.of("bench.capture:signal_rules.capture_again_higher_sample");

  private SignalRules() {}

  /** Whatever is unknown here waits for a better capture. */
  static List<Finding> check(Signal signal) {
    return judge(signal).stream()
        .map(finding -> finding.lacking(Missing.Kind.MEASUREMENT, "capture"))
        .toList();
  }

  private static List<Finding> judge(Signal signal) {
    List<Finding> findings = new ArrayList<>(List.of(data(signal)));
    String channel = signal.channel();
    Framer tally = signal.tally();
    if (tally.holes > 0) {
      findings.add(
          Finding.of(
                  "capture.undefined",
                  channel,
                  Verdict.UNKNOWN,
                  Message.of("bench.capture:signal_rules.spells_which_file_gives", tally.holes))
              .withFix(Message.of("bench.capture:signal_rules.simulation_find_what_leaves")));
    }
    if (!signal.hasFrames()) {
      return findings;
    }
    int touching =
        signal.kind() == Signal.Kind.DATA
            ? HighTimeClusters.touching(
                tally.highs, tally.settings.threshold(), signal.sampleNanos())
            : 0;
    if (touching > 0) {
      // Each width falls on two neighbouring sample counts. With only three counts in all, the
      // middle one could be a 0 or a 1.
      boolean clear = touching == 4;
      findings.add(
          Finding.of(
                  "capture.resolution",
                  channel,
                  clear ? Verdict.WARN : Verdict.UNKNOWN,
                  clear
                      ? Message.of("bench.capture:signal_rules.close")
                      : Message.of("bench.capture:signal_rules.too_close"))
              .withFix(FASTER));
    }
    if (tally.strays > 0) {
      findings.add(
          Finding.of(
                  "capture.strays",
                  channel,
                  Verdict.WARN,
                  Message.of("bench.capture:signal_rules.pulses_outside_any_frame", tally.strays))
              .withFix(Message.of("bench.capture:signal_rules.unless_recording_cut_frame")));
    }
    long bits = tally.commonest().map(Framer.Length::bits).orElse(0L);
    if (signal.kind() == Signal.Kind.DATA && bits % 8 != 0) {
      findings.add(
          Finding.of(
                  "capture.length",
                  channel,
                  Verdict.WARN,
                  Message.of("bench.capture:signal_rules.commonest_frame_bits_which", bits))
              .withFix(Message.of("bench.capture:signal_rules.capture_from_before_frame")));
    }
    if (!signal.idleSeen()) {
      findings.add(
          Finding.of(
                  "capture.idle",
                  channel,
                  Verdict.UNKNOWN,
                  Message.of("bench.capture:signal_rules.line_never_rests_so"))
              .withFix(Message.of("bench.capture:signal_rules.capture_from_before_frame_2")));
    } else if (tally.settings.inverted()) {
      findings.add(
          Finding.of(
                  "capture.idle",
                  channel,
                  Verdict.WARN,
                  Message.of("bench.capture:signal_rules.line_rests_high_so"))
              .withFix(Message.of("bench.capture:signal_rules.most_pixels_need_line")));
    }
    return findings;
  }

  private static Finding data(Signal signal) {
    return switch (signal.kind()) {
      case DATA ->
          finding(
              signal,
              Verdict.PASS,
              Message.of(
                      "bench.capture:signal_rules.two_clusters",
                      nanos(signal.tally().settings.threshold()))
                  .then(
                      signal.inferred()
                          ? Message.of(
                              "bench.capture:signal_rules.edges_samples_were_apart",
                              nanos(signal.sampleNanos()))
                          : Message.NONE),
              Message.NONE);
      case ONE_CLUSTER ->
          finding(
              signal,
              Verdict.UNKNOWN,
              Message.of(
                  "bench.capture:signal_rules.high_times_form_one",
                  nanos(signal.tally().highs.median())),
              Message.of("bench.capture:signal_rules.capture_frame_both_mhz"));
      case TOO_COARSE ->
          finding(
              signal,
              Verdict.UNKNOWN,
              Message.of(
                  "bench.capture:signal_rules.between_samples_no_led", nanos(signal.sampleNanos())),
              FASTER.then(
                  signal.inferred()
                      ? Message.of("bench.capture:signal_rules.if_faster_say_so")
                      : Message.NONE));
      case NOISE ->
          finding(
              signal,
              Verdict.UNKNOWN,
              Message.of("bench.capture:signal_rules.there_no_led_data"),
              Message.of("bench.capture:signal_rules.check_channel_probe_ground"));
      case FLAT ->
          finding(
              signal,
              Verdict.UNKNOWN,
              Message.of("bench.capture:signal_rules.there_no_led_data_2"),
              Message.of("bench.capture:signal_rules.check_channel_trigger_first"));
    };
  }

  private static Finding finding(Signal signal, Verdict verdict, Message message, Message fix) {
    return Finding.of("capture.data", signal.channel(), verdict, message).withFix(fix);
  }

  static String nanos(double time) {
    return Bounds.typical(Math.rint(time)).describe("ns");
  }
}
