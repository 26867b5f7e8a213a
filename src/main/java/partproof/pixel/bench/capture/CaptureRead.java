package partproof.pixel.bench.capture;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.BitWindows;
import partproof.pixel.Speeds;

/**
 * The {@code read} of a capture's report. Times are in ns, and what the signal does not show is
 * null.
 *
 * @param bitsPerFrame of the commonest length
 * @param frame the one that is drawn; null also in an early report, which drew the first of the
 *     commonest length
 * @param t0h the median, like the three after it
 */
public record CaptureRead(
    String channel,
    double samplePeriod,
    boolean samplePeriodInferred,
    long frames,
    @Nullable Boolean inverted,
    @Nullable Long bits,
    @Nullable Long bitsPerFrame,
    @Nullable ShownFrame frame,
    @Nullable String firstBytes,
    @Nullable String speed,
    @Nullable Integer t0h,
    @Nullable Integer t0l,
    @Nullable Integer t1h,
    @Nullable Integer t1l,
    @Nullable Drawing drawing,
    @Nullable List<String> unreadColumns) {
  private static final int FIRST_BYTES = 12;
  private static final int MOST_BARS = 200;

  /** {@code at} is its start, and {@code bytes} are in hexadecimal. */
  public record ShownFrame(
      long number, long at, long bits, @Nullable Boolean lit, @Nullable String bytes) {}

  /** What the pictures are made from. {@code order} is the part's colour order. */
  public record Drawing(
      @Nullable String bytes,
      @Nullable List<Pulse> pulses,
      List<Times> histograms,
      @Nullable Integer threshold,
      @Nullable String order) {}

  /** The low is 0 after a frame's last pulse. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Pulse(int high, int low) {}

  /** A histogram, with the sheet's window for it. */
  public record Times(
      String name, int median, @Nullable Double min, @Nullable Double max, List<Bar> bars) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Bar(int nanos, long count) {}

  static CaptureRead of(Signal signal, Optional<Part> part, List<String> unread) {
    Optional<Framer> framed = Optional.of(signal.tally()).filter(tally -> signal.hasFrames());
    Optional<Framer> decoded = framed.filter(tally -> signal.kind() == Signal.Kind.DATA);
    String bytes = decoded.map(tally -> tally.shown().hex()).orElse(null);
    Drawing drawing =
        new Drawing(
            bytes,
            framed.map(tally -> tally.shown().pulses()).orElse(null),
            histograms(signal, part),
            decoded.map(tally -> tally.settings.threshold()).orElse(null),
            decoded
                .flatMap(tally -> part)
                .flatMap(one -> one.sheet().value(Key.PROTOCOL_COLOR_ORDER))
                .orElse(null));
    return new CaptureRead(
        signal.channel(),
        Math.rint(signal.sampleNanos() * 10) / 10,
        signal.inferred(),
        framed.map(tally -> tally.frames).orElse(0L),
        framed.map(tally -> tally.settings.inverted()).orElse(null),
        framed.map(tally -> tally.highs.total()).orElse(null),
        framed.flatMap(Framer::commonest).map(Framer.Length::bits).orElse(null),
        framed
            .map(Framer::shown)
            .map(
                frame ->
                    new ShownFrame(
                        frame.number(),
                        Math.round(frame.startNanos()),
                        frame.bits(),
                        bytes == null ? null : frame.lit(),
                        bytes))
            .orElse(null),
        decoded
            .map(tally -> tally.typical().hex())
            .map(hex -> hex.substring(0, Math.min(2 * FIRST_BYTES, hex.length())))
            .orElse(null),
        part.flatMap(one -> signal.bitNanos().flatMap(bit -> Speeds.nearest(one, bit)))
            .map(speed -> speed.describe())
            .orElse(null),
        median(drawing, "t0h"),
        median(drawing, "t0l"),
        median(drawing, "t1h"),
        median(drawing, "t1l"),
        drawing,
        unread.isEmpty() ? null : unread);
  }

  /** Such as "t0h". */
  static String name(Key time) {
    return time.id().substring(time.id().indexOf('.') + 1);
  }

  private static @Nullable Integer median(Drawing drawing, String name) {
    return drawing.histograms().stream()
        .filter(times -> times.name().equals(name))
        .findFirst()
        .map(Times::median)
        .orElse(null);
  }

  private static List<Times> histograms(Signal signal, Optional<Part> part) {
    if (signal.kind() != Signal.Kind.DATA) {
      Histogram highs = signal.tally().highs;
      return highs.total() == 0 ? List.of() : List.of(times("high", highs, Bounds.NONE));
    }
    List<Part> judged = part.map(signal::atItsSpeed).stream().toList();
    List<Histogram> seen = signal.times();
    List<Times> histograms = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      Key key = Key.BIT_TIMES.get(i);
      if (seen.get(i).total() > 0) {
        histograms.add(times(name(key), seen.get(i), BitWindows.common(judged, key)));
      }
    }
    return histograms;
  }

  private static Times times(String name, Histogram seen, Bounds window) {
    int[] times = seen.times();
    int width = times.length > MOST_BARS ? 10 : 1;
    TreeMap<Integer, Long> bars = new TreeMap<>();
    for (int time : times) {
      bars.merge(time / width * width, seen.count(time), Long::sum);
    }
    return new Times(
        name,
        seen.median(),
        window.min() == null ? null : window.min().constant(),
        window.max() == null ? null : window.max().constant(),
        bars.entrySet().stream().map(bar -> new Bar(bar.getKey(), bar.getValue())).toList());
  }
}
