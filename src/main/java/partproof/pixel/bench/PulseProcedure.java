package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;
import partproof.text.Text;

/** The whole procedure, on a rig that sets the timing and reads DOUT. */
public final class PulseProcedure {
  private static final int CLEARANCE_STEPS = 3;
  private static final int LOW_STEPS = 15;
  private static final int MOST_BYTES = 8;

  private PulseProcedure() {}

  /** {@code pixels} are those between the rig's two wires; null if they were not counted. */
  public static Measurement run(
      PulseRig rig, Part part, @Nullable Integer pixels, List<Replay> replays, Operator operator) {
    Optional<BitTiming> nominal =
        TimingCorners.of(TimingCorners.atItsSpeed(part, null)).stream()
            .findFirst()
            .map(TimingCorners.Point::sent);
    operator.progress(Text.of("bench:pulse_procedure.counting_bits_strip_takes"), 0, 1);
    Optional<FilledChain> found =
        FilledChain.find(rig, FilledChain.SAFE_ZERO_STEPS)
            .or(() -> nominal.flatMap(timing -> FilledChain.find(rig, timing.burst(false).high())));
    Integer bits = found.map(FilledChain::bits).orElse(null);
    if (found.isEmpty() || found.get().bits() == 0) {
      return new Measurement(
          rig.name(),
          rig.isSimulated(),
          true,
          pixels,
          bits,
          List.of(),
          null,
          null,
          List.of(),
          List.of(),
          "",
          null);
    }
    FilledChain chain = found.get();
    ThresholdSweep sweep = ThresholdSweep.run(chain, operator);
    Optional<Bracket> reset = ResetSearch.run(chain, operator);
    Forwarding forwarding = new Forwarding(chain, sweep);
    List<TimingCorners.Point> points =
        TimingCorners.of(TimingCorners.atItsSpeed(part, sweep.bracket().orElse(null)));
    List<Measurement.Trial> corners = new ArrayList<>();
    for (TimingCorners.Point point : points) {
      operator.progress(
          Text.of("bench:pulse_procedure.sending_corners_sheet_windows"),
          corners.size(),
          points.size());
      corners.add(forwarding.of(point));
    }
    List<Measurement.Replayed> replayed = new ArrayList<>();
    for (Replay replay : replays) {
      operator.progress(
          Text.of("bench:pulse_procedure.replaying_controller_timing"),
          replayed.size(),
          replays.size());
      replayed.add(forwarding.of(replay));
    }
    String order =
        sweep
            .bracket()
            .map(threshold -> clearOf(threshold, chain))
            .or(() -> nominal)
            .map(
                timing ->
                    ColorOrder.find(
                        pixel -> show(chain, timing, pixel),
                        bytesPerPixel(part, chain, pixels),
                        operator))
            .orElse("");
    return new Measurement(
        rig.name(),
        rig.isSimulated(),
        true,
        pixels,
        bits,
        sweep.samples(),
        sweep.bracket().orElse(null),
        reset.orElse(null),
        corners,
        replayed,
        order,
        null);
  }

  /** The measured threshold is safer than the sheet, which may be what is wrong. */
  private static BitTiming clearOf(Bracket threshold, FilledChain chain) {
    return BitTiming.of(
        chain.zero(), Burst.once(BitTiming.steps(threshold.max()) + CLEARANCE_STEPS, LOW_STEPS));
  }

  private static int bytesPerPixel(Part part, FilledChain chain, @Nullable Integer pixels) {
    boolean counted = pixels != null && chain.bits() % (8 * pixels) == 0;
    int bytes =
        counted
            ? chain.bits() / 8 / Objects.requireNonNull(pixels)
            : StatedProtocol.bytesPerPixel(part);
    return bytes <= MOST_BYTES ? bytes : StatedProtocol.bytesPerPixel(part);
  }

  private static void show(FilledChain chain, BitTiming timing, byte[] pixel) {
    Stream<Burst> bits =
        IntStream.range(0, pixel.length * 8)
            .mapToObj(bit -> timing.burst((pixel[bit / 8] << bit % 8 & 0x80) != 0));
    chain.rig().count(Stream.concat(bits, chain.then(List.of()).stream()).toList());
  }
}
