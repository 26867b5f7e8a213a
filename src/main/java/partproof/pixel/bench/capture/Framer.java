package partproof.pixel.bench.capture;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.pixel.BitWindows;

/** Groups a line's pulses into frames, and tallies their times. */
final class Framer implements Capture.Runs {
  /** A longer pulse is no bit of any pixel's. */
  static final int LONGEST_HIGH_NS = 5000;

  /** Fewer pulses between two idle spells are strays. */
  private static final int SHORTEST_FRAME = 8;

  /** A pulse that follows or leads a frame by less is part of what the controller sends. */
  private static final int NEAR_NS = 50_000;

  private static final int KEPT_PULSES = 32;

  /** Enough for 4,096 RGB pixels. */
  private static final int KEPT_BYTES = 12_288;

  private static final int KEPT_LENGTHS = 64;

  /** {@code gapNanos} is the longest low inside a frame, and {@code threshold} the longest 0. */
  record Settings(boolean inverted, int gapNanos, int threshold) {}

  /** The frames of one length. */
  record Length(long bits, long frames, long whole) {}

  final Settings settings;
  final Histogram highs = new Histogram(LONGEST_HIGH_NS);
  final Histogram zeroLows;
  final Histogram oneLows;
  long frames;
  long strays;
  long holes;
  double shortestGap = Double.POSITIVE_INFINITY;
  double elapsed;

  private final Map<Long, Length> lengths = new HashMap<>();
  private final Map<Long, Frame> firsts = new HashMap<>();
  private final Map<Long, Frame> firstsLit = new HashMap<>();
  private final long wantedNumber;
  private @Nullable Frame wanted;
  private final int[] keptHighs = new int[KEPT_PULSES];
  private final int[] keptLows = new int[KEPT_PULSES];
  private final byte[] keptBytes = new byte[KEPT_BYTES];
  private long bits;
  private double start;
  private boolean lit;
  private int lastHigh;
  private int lastLow;
  private boolean idleBefore;
  private double gapBefore = Double.POSITIVE_INFINITY;
  private boolean afterFrame;

  /** Keeps the frame of that number, unless it is 0. */
  Framer(Settings settings, long wantedNumber) {
    this.wantedNumber = wantedNumber;
    this.settings = settings;
    zeroLows = new Histogram(settings.gapNanos());
    oneLows = new Histogram(settings.gapNanos());
  }

  @Override
  public boolean run(boolean high, double nanos, boolean cut) {
    elapsed += nanos;
    if (high == settings.inverted()) {
      lastLow = (int) (nanos + 0.5);
      if (lastLow > settings.gapNanos() || cut) {
        boolean idle = lastLow > settings.gapNanos();
        end(idle);
        boolean near = !cut && nanos <= NEAR_NS;
        gapBefore = (afterFrame && !cut) || near ? nanos : Double.POSITIVE_INFINITY;
        if (afterFrame && near) {
          shortestGap = Math.min(shortestGap, nanos);
        }
        idleBefore = idle;
      }
    } else if (cut || nanos > LONGEST_HIGH_NS) {
      strays += cut ? 0 : 1;
      end(false);
      gapBefore = Double.POSITIVE_INFINITY;
      idleBefore = false;
    } else {
      pulse((int) (nanos + 0.5));
    }
    return true;
  }

  private void pulse(int high) {
    if (bits == 0) {
      start = elapsed - high;
      lit = false;
    }
    int one = high > settings.threshold() ? 1 : 0;
    lit |= one == 1;
    if (bits < 8L * KEPT_BYTES) {
      int at = (int) (bits >> 3);
      keptBytes[at] = (byte) ((keptBytes[at] << 1) | one);
    }
    if (bits < KEPT_PULSES) {
      keptHighs[(int) bits] = high;
      keptLows[(int) bits] = 0;
    }
    if (bits > 0 && bits <= KEPT_PULSES) {
      keptLows[(int) bits - 1] = lastLow;
    }
    bits++;
    if (bits > SHORTEST_FRAME) {
      tally(lastHigh, lastLow, high);
    } else if (bits == SHORTEST_FRAME) {
      // Only now is it a frame, so only now do its first pulses count.
      highs.add(keptHighs[0]);
      for (int i = 1; i < SHORTEST_FRAME; i++) {
        tally(keptHighs[i - 1], keptLows[i - 1], keptHighs[i]);
      }
      shortestGap = Math.min(shortestGap, gapBefore);
    }
    lastHigh = high;
  }

  private void tally(int highBefore, int low, int high) {
    (highBefore > settings.threshold() ? oneLows : zeroLows).add(low);
    highs.add(high);
  }

  private void end(boolean idleAfter) {
    afterFrame = bits >= SHORTEST_FRAME;
    if (afterFrame) {
      frames++;
      lengths.merge(
          bits,
          new Length(bits, 1, idleBefore && idleAfter ? 1 : 0),
          (a, b) -> new Length(a.bits(), a.frames() + 1, a.whole() + b.whole()));
      keepIfFirst(firsts);
      if (lit) {
        keepIfFirst(firstsLit);
      }
      if (frames == wantedNumber) {
        wanted = current();
      }
    } else {
      strays += bits;
    }
    bits = 0;
  }

  private void keepIfFirst(Map<Long, Frame> kept) {
    if (!kept.containsKey(bits) && (kept.size() < KEPT_LENGTHS || isCommonest(bits))) {
      kept.put(bits, current());
    }
  }

  private Frame current() {
    return new Frame(
        frames,
        start,
        bits,
        idleBefore,
        lit,
        HexFormat.of().formatHex(keptBytes, 0, (int) Math.min(bits / 8, KEPT_BYTES)),
        IntStream.range(0, (int) Math.min(bits, KEPT_PULSES))
            .mapToObj(i -> new CaptureRead.Pulse(keptHighs[i], keptLows[i]))
            .toList());
  }

  Collection<Length> lengths() {
    return lengths.values();
  }

  /** The lows inside frames that are long enough for some pixel to latch. */
  long pauses() {
    double least = BitWindows.LONGEST_HARMLESS_LOW_NS + 1;
    return zeroLows.between(least, settings.gapNanos())
        + oneLows.between(least, settings.gapNanos());
  }

  /** The one that was asked for, or else the first lit one whose start is not cut off. */
  Frame shown() {
    if (wanted != null) {
      return wanted;
    }
    Frame typical = typical();
    return firstsLit.values().stream()
        .filter(frame -> frame.begun() || frame.bits() == typical.bits())
        .min(Comparator.comparingLong(Frame::number))
        .orElse(typical);
  }

  private boolean isCommonest(long length) {
    return commonest().orElseThrow().bits() == length;
  }

  /** Of lengths that are as common, the one that the recording's ends did not cut. */
  Optional<Length> commonest() {
    return lengths.values().stream()
        .max(
            Comparator.comparingLong(Length::frames)
                .thenComparingLong(Length::whole)
                .thenComparingLong(Length::bits));
  }

  /** The first frame that was kept of the commonest length. */
  Frame typical() {
    return commonest().map(length -> firsts.get(length.bits())).orElseThrow();
  }
}
