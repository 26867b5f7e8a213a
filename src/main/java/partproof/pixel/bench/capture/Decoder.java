package partproof.pixel.bench.capture;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import partproof.pixel.BitWindows;

/**
 * Reads a channel. Polarity and threshold are guessed from its start, then checked on all of it.
 */
final class Decoder {
  /** Beyond this a 0 can fall between two samples. */
  static final double COARSEST_NS = 350;

  private static final int PROBED_RUNS = 20_000;
  private static final int RUNS_PER_PROGRESS = 1 << 18;

  private final Capture capture;
  private final int channel;
  private final Request request;

  /** The period that the edges of a recording that was saved again are put back on. */
  private final OptionalDouble original;

  /**
   * How to read a channel.
   *
   * @param gapNanos a longer low always ends a frame
   * @param rateGiven whether the user gave the sample rate, which is then not doubted
   * @param frame the number of the frame to keep, or 0
   * @param progress takes the seconds of signal that are read
   */
  record Request(int gapNanos, boolean rateGiven, long frame, DoubleConsumer progress) {}

  /** A reading with given settings, which also counts the long spells at each level. */
  private final class Pass implements Capture.Runs {
    final Framer framer;
    final long limit;
    long runs;
    long restsHigh;
    long restsLow;

    Pass(Framer.Settings settings, long limit) {
      framer = new Framer(settings, request.frame());
      this.limit = limit;
      capture.play(channel, this);
    }

    @Override
    public boolean run(boolean high, double nanos, boolean cut) {
      if (nanos > Framer.LONGEST_HIGH_NS) {
        restsHigh += high ? 1 : 0;
        restsLow += high ? 0 : 1;
      }
      if ((++runs & (RUNS_PER_PROGRESS - 1)) == 0) {
        request.progress().accept(framer.elapsed / 1e9);
      }
      double period = original.orElse(0);
      return framer.run(high, period == 0 ? nanos : Math.rint(nanos / period) * period, cut)
          && runs < limit;
    }

    @Override
    public void hole() {
      framer.holes++;
    }

    /** The polarity and threshold that this pass measured. */
    Framer.Settings learnt(double sampleNanos) {
      Framer.Settings used = framer.settings;
      return new Framer.Settings(
          restsHigh > restsLow,
          used.gapNanos(),
          HighTimeClusters.threshold(framer.highs, sampleNanos).orElse(used.threshold()));
    }

    /** Whether other settings would give the same bits, so that no further pass is needed. */
    boolean suits(Framer.Settings other) {
      return other.inverted() == framer.settings.inverted()
          && framer.highs.between(0, other.threshold())
              == framer.highs.between(0, framer.settings.threshold());
    }
  }

  private Decoder(Capture capture, int channel, Request request) {
    this.capture = capture;
    this.channel = channel;
    this.request = request;
    Double stated = capture.sampleNanos();
    original =
        stated == null || request.rateGiven()
            ? OptionalDouble.empty()
            : SampleRate.original(capture, channel, stated);
  }

  static Signal decode(Capture capture, int channel, Request request) {
    return new Decoder(capture, channel, request).decode();
  }

  private Signal decode() {
    Double stated = capture.sampleNanos();
    double sample = stated == null ? SampleRate.infer(capture, channel) : original.orElse(stated);
    Pass probe = settle(new Framer.Settings(false, request.gapNanos(), 0), PROBED_RUNS, sample);
    Pass whole =
        splitAtPauses(
            probe.runs < PROBED_RUNS
                ? probe
                : settle(probe.framer.settings, Long.MAX_VALUE, sample));
    return new Signal(
        capture.channels().get(channel),
        kind(whole, sample),
        whole.framer,
        sample,
        stated == null || original.isPresent(),
        whole.restsHigh + whole.restsLow > 0);
  }

  /**
   * A pause of a few microseconds is a stall inside a frame, unless all of them cut the data into
   * equal frames of whole pixels: then they are resets that are far too short.
   */
  private Pass splitAtPauses(Pass joined) {
    if (joined.framer.pauses() == 0) {
      return joined;
    }
    Framer.Settings used = joined.framer.settings;
    Pass split =
        new Pass(
            new Framer.Settings(
                used.inverted(), (int) BitWindows.LONGEST_HARMLESS_LOW_NS, used.threshold()),
            Long.MAX_VALUE);
    Framer.Length usual = split.framer.commonest().orElse(null);
    if (usual == null || usual.frames() < 2 || !LengthRule.fitsSomePixel(usual.bits())) {
      return joined;
    }
    boolean equal =
        split.framer.lengths().stream().allMatch(each -> each.equals(usual) || each.whole() == 0);
    // Between real resets, a pause after every pixel is the driver fetching the next.
    boolean everyPixel =
        usual.bits() <= LengthRule.RGBW_BITS && Double.isFinite(joined.framer.shortestGap);
    return equal && !everyPixel ? split : joined;
  }

  /** The polarity is right by the second pass, and so the threshold by the third. */
  private Pass settle(Framer.Settings guess, long limit, double sample) {
    Pass pass = new Pass(guess, limit);
    for (int i = 0; i < 2 && !pass.suits(pass.learnt(sample)); i++) {
      pass = new Pass(pass.learnt(sample), limit);
    }
    return pass;
  }

  private static Signal.Kind kind(Pass pass, double sample) {
    Framer tally = pass.framer;
    long bits = tally.highs.total();
    if (pass.runs < 3) {
      return Signal.Kind.FLAT;
    }
    if (sample > COARSEST_NS) {
      return Signal.Kind.TOO_COARSE;
    }
    double slow = BitWindows.LONGEST_HARMLESS_LOW_NS;
    long brisk = tally.zeroLows.between(0, slow) + tally.oneLows.between(0, slow);
    if (bits <= tally.strays || 2 * brisk < bits) {
      return Signal.Kind.NOISE;
    }
    OptionalInt threshold = HighTimeClusters.threshold(tally.highs, sample);
    if (threshold.isPresent()) {
      return Signal.Kind.DATA;
    }
    return HighTimeClusters.isSingle(tally.highs, sample)
        ? Signal.Kind.ONE_CLUSTER
        : Signal.Kind.NOISE;
  }
}
