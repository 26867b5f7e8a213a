package partproof.pixel.controller;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Revisions;
import partproof.pixel.controller.build.Platforms;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.report.Report;

/** The {@code read} of a controller report. What the file leaves open is null. */
public record ControllerRead(@Nullable String firmware, List<OutputRead> outputs) {
  /** A driver, and its times in ns. */
  public record DriverRead(
      @Nullable String driver,
      @Nullable Double t0h,
      @Nullable Double t0l,
      @Nullable Double t1h,
      @Nullable Double t1l,
      @Nullable Double reset) {
    /** T0H, T0L, T1H and T1L. */
    public List<@Nullable Double> bitTimes() {
      return Arrays.asList(t0h, t0l, t1h, t1l);
    }
  }

  /**
   * One output, with the times on which all its possible drivers agree.
   *
   * @param driver null if there are several, which {@code candidates} then lists
   */
  public record OutputRead(
      @Nullable Integer pixels,
      @Nullable String colorOrder,
      @Nullable Integer bitsPerPixel,
      @Nullable Double t0h,
      @Nullable Double t0l,
      @Nullable Double t1h,
      @Nullable Double t1l,
      @Nullable Double reset,
      @Nullable String chip,
      @Nullable String version,
      @Nullable String driver,
      @Nullable List<DriverRead> candidates,
      @Nullable String part,
      @Nullable String pin) {
    public List<DriverRead> drivers() {
      return candidates == null
          ? List.of(new DriverRead(driver, t0h, t0l, t1h, t1l, reset))
          : candidates;
    }
  }

  /** A board's report has outputs only if a controller's file was checked with it. */
  public static ControllerRead of(Report report) {
    return report.read().has("outputs")
        ? Json.bind(report.read(), ControllerRead.class)
        : new ControllerRead(null, List.of());
  }

  static ControllerRead of(String firmware, List<Output> outputs, FittedParts parts) {
    return new ControllerRead(
        given(firmware),
        IntStream.range(0, outputs.size())
            .mapToObj(i -> of(outputs.get(i), parts.on(i + 1)))
            .toList());
  }

  private static OutputRead of(Output output, Optional<Revisions> part) {
    List<Timing> timings =
        output.candidates().stream().map(each -> each.timing().pausing(0)).distinct().toList();
    List<DriverRead> drivers = timings.stream().map(ControllerRead::of).toList();
    return new OutputRead(
        output.pixels(),
        agreed(output.runs(), PixelRun::order),
        agreed(output.runs(), PixelRun::bits),
        agreed(drivers, DriverRead::t0h),
        agreed(drivers, DriverRead::t0l),
        agreed(drivers, DriverRead::t1h),
        agreed(drivers, DriverRead::t1l),
        agreed(drivers, DriverRead::reset),
        given(Platforms.common(output.advice().chips(output.candidates()))),
        output.advice().choosesVersion()
            ? agreed(output.candidates(), c -> given(c.version()))
            : null,
        drivers.size() == 1 ? drivers.get(0).driver : null,
        drivers.size() == 1 ? null : drivers,
        part.map(fitted -> fitted.chosen().reference()).orElse(null),
        given(output.pin()));
  }

  private static DriverRead of(Timing timing) {
    Function<Pulse, @Nullable Double> nanos =
        pulse -> timing.time(pulse).map(Time::nanos).orElse(null);
    return new DriverRead(
        timing.name().text(),
        nanos.apply(Pulse.T0H),
        nanos.apply(Pulse.T0L),
        nanos.apply(Pulse.T1H),
        nanos.apply(Pulse.T1L),
        nanos.apply(Pulse.RESET));
  }

  private static <T, V> @Nullable V agreed(List<T> all, Function<T, @Nullable V> value) {
    return all.stream().map(value).distinct().count() == 1 ? value.apply(all.get(0)) : null;
  }

  private static @Nullable String given(String text) {
    return text.isEmpty() ? null : text;
  }
}
