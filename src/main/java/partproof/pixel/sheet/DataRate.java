package partproof.pixel.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.SheetFinding;
import partproof.text.Text;

/** Holds the data rate that a sheet states against the sum of its bit times. */
final class DataRate {
  /** Sheets round 1.2 µs to 800 kHz; more than this is not rounding. */
  private static final double TOLERANCE = 0.1;

  private DataRate() {}

  static Optional<SheetFinding> contradiction(Datasheet sheet) {
    Optional<Parameter> rate = sheet.parameter(Key.TIMING_DATA_RATE);
    Optional<Parameter> zero = sheet.parameter(Key.TIMING_T0H);
    Figure typical = rate.map(stated -> stated.reading().bounds().typ()).orElse(null);
    if (typical == null || zero.isEmpty()) {
      return Optional.empty();
    }
    double period = 1e6 / typical.constant();
    String cited = rate.get().reading().cite(rate.get().unit());
    // Ones and zeros may differ in length, so the rate only has to lie between theirs.
    double shortest = bitLengths(sheet, Bounds::min, 0).min().orElseThrow();
    double longest = bitLengths(sheet, Bounds::max, Double.POSITIVE_INFINITY).max().orElseThrow();
    String message;
    if (period < shortest * (1 - TOLERANCE)) {
      message =
          Text.of(
              "pixel.sheet:data_rate.too_fast", cited, Math.round(period), Math.round(shortest));
    } else if (period > longest * (1 + TOLERANCE)) {
      message =
          Text.of("pixel.sheet:data_rate.too_slow", cited, Math.round(period), Math.round(longest));
    } else {
      return Optional.empty();
    }
    return Optional.of(
        SheetFinding.contradiction(Key.TIMING_DATA_RATE.id(), message, rate.get(), zero.get()));
  }

  /** Of a 0 and of a 1, with {@code open} for a bound that the sheet does not give. */
  private static DoubleStream bitLengths(
      Datasheet sheet, Function<Bounds, @Nullable Figure> bound, double open) {
    return Stream.of(
            List.of(Key.TIMING_T0H, Key.TIMING_T0L), List.of(Key.TIMING_T1H, Key.TIMING_T1L))
        .mapToDouble(
            bit ->
                bit.stream()
                    .mapToDouble(
                        key ->
                            sheet
                                .parameter(key)
                                .map(time -> bound.apply(time.reading().bounds()))
                                .map(Figure::constant)
                                .orElse(open))
                    .sum());
  }
}
