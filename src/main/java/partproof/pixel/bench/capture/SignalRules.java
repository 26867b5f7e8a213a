package partproof.pixel.bench.capture;

import java.util.ArrayList;
import java.util.List;
import partproof.part.Bounds;
import partproof.report.Finding;
import partproof.report.Verdict;

/** How far a capture can be believed, whatever the part. */
final class SignalRules {
  static final String FASTER = "Capture again at a higher sample rate, 24 MHz or more.";

  private SignalRules() {}

  static List<Finding> check(Signal signal) {
    List<Finding> findings = new ArrayList<>(List.of(data(signal)));
    String channel = signal.channel();
    Framer tally = signal.tally();
    if (tally.holes > 0) {
      findings.add(
          Finding.of(
                  "capture.undefined",
                  channel,
                  Verdict.UNKNOWN,
                  "Spells in which the file gives the line no level, and which cut any frame: "
                      + tally.holes
                      + ".")
              .withFix(
                  "In a simulation, find what leaves it x or z. From an analyser, capture again without gaps."));
    }
    if (!signal.hasFrames()) {
      return findings;
    }
    int touching =
        signal.kind() == Signal.Kind.DATA
            ? Clusters.touching(tally.highs, tally.settings.threshold(), signal.sampleNanos())
            : 0;
    if (touching > 0) {
      // Four counts of samples are two for each width. With three, one may belong to both.
      boolean clear = touching == 4;
      findings.add(
          Finding.of(
                  "capture.resolution",
                  channel,
                  clear ? Verdict.WARN : Verdict.UNKNOWN,
                  "The longest 0 and the shortest 1 are only one sample apart"
                      + (clear ? "." : ", so some bits may be misread."))
              .withFix(FASTER));
    }
    if (tally.strays > 0) {
      findings.add(
          Finding.of(
                  "capture.strays",
                  channel,
                  Verdict.WARN,
                  "Pulses outside any frame were left out: " + tally.strays + ".")
              .withFix("Unless the recording cut a frame there, look for noise on the line."));
    }
    long bits = tally.commonest().map(Framer.Length::bits).orElse(0L);
    if (signal.kind() == Signal.Kind.DATA && bits % 8 != 0) {
      findings.add(
          Finding.of(
                  "capture.length",
                  channel,
                  Verdict.WARN,
                  "The commonest frame has "
                      + bits
                      + " bits, which is no whole number of bytes, so the bytes may be shifted.")
              .withFix("Capture from before a frame begins until after it ends."));
    }
    if (!signal.idleSeen()) {
      findings.add(
          Finding.of(
                  "capture.idle",
                  channel,
                  Verdict.UNKNOWN,
                  "The line never rests, so neither its polarity nor the start of a byte is known.")
              .withFix("Capture from before a frame begins."));
    } else if (tally.settings.inverted()) {
      findings.add(
          Finding.of(
                  "capture.idle",
                  channel,
                  Verdict.WARN,
                  "The line rests high, so it was read inverted.")
              .withFix("Most pixels need a line that rests low. Is the probe before an inverter?"));
    }
    return findings;
  }

  private static Finding data(Signal signal) {
    return switch (signal.kind()) {
      case DATA ->
          finding(
              signal,
              Verdict.PASS,
              "The high times form two clusters, parted at "
                  + nanos(signal.tally().settings.threshold())
                  + (signal.inferred()
                      ? ". By the edges, the samples were "
                          + nanos(signal.sampleNanos())
                          + " apart."
                      : "."),
              "");
      case ONE_CLUSTER ->
          finding(
              signal,
              Verdict.UNKNOWN,
              "The high times form one cluster, at "
                  + nanos(signal.tally().highs.median())
                  + ": all 0s, all 1s, a clock, or too few samples to tell them apart.",
              "Capture a frame with both 0s and 1s in it, at 24 MHz or more.");
      case TOO_COARSE ->
          finding(
              signal,
              Verdict.UNKNOWN,
              "With " + nanos(signal.sampleNanos()) + " between samples, no LED data can be read.",
              FASTER + (signal.inferred() ? " If it was faster, say so with --sample-rate." : ""));
      case NOISE ->
          finding(
              signal,
              Verdict.UNKNOWN,
              "There is no LED data: the pulses form no frames with a 0 and a 1 of steady width.",
              "Check the channel, and the probe's ground.");
      case FLAT ->
          finding(
              signal,
              Verdict.UNKNOWN,
              "There is no LED data: the line has no pulse.",
              "Check the channel, and trigger on its first edge.");
    };
  }

  private static Finding finding(Signal signal, Verdict verdict, String message, String fix) {
    return Finding.of("capture.data", signal.channel(), verdict, message).withFix(fix);
  }

  static String nanos(double time) {
    return Bounds.typical(Math.rint(time)).describe("ns");
  }
}
