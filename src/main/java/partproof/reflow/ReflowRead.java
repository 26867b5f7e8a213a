package partproof.reflow;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.text.Message;

/**
 * The {@code read} of a reflow report.
 *
 * @param spread between the probes' peaks, in °C; null for one probe
 * @param pwi the {@link ProcessWindowIndex}, set by {@code pwiRule} at {@code pwiProbe}
 * @param log sentences that say how the log was read
 */
public record ReflowRead(
    List<Metrics> probes,
    @Nullable Double spread,
    double slopeWindow,
    @Nullable String pwiRule,
    @Nullable String pwiProbe,
    @Nullable Double pwi,
    List<String> log,
    List<Limit> window) {
  /** The {@code read} of a board's window, which has no log. */
  public record Window(List<Limit> window) {
    public static Window of(ReflowWindow limits) {
      return new Window(limits.ranges().stream().map(Limit::of).toList());
    }
  }

  /** What all parts allow for one key, and the part that sets each end. */
  public record Limit(
      String key,
      @Nullable String minPart,
      @Nullable Double min,
      @Nullable String maxPart,
      @Nullable Double max,
      @Nullable List<String> notStatedBy) {
    static Limit of(ReflowWindow.Range range) {
      ReflowWindow.Edge min = range.min();
      ReflowWindow.Edge max = range.max();
      return new Limit(
          range.key(),
          min == null ? null : min.part().mpn(),
          min == null ? null : min.value(),
          max == null ? null : max.part().mpn(),
          max == null ? null : max.value(),
          range.silent().isEmpty() ? null : range.silent().stream().map(Part::mpn).toList());
    }
  }

  /**
   * One probe's figures. Each is null unless the log covers all of it; tin-lead's need that alloy.
   */
  public record Metrics(
      String name,
      double peak,
      @JsonProperty("time_above_217") @Nullable Double leadFreeMolten,
      @JsonProperty("time_150_to_200") @Nullable Double leadFreeSoak,
      @JsonProperty("time_above_183") @Nullable Double tinLeadMolten,
      @JsonProperty("time_100_to_150") @Nullable Double tinLeadSoak,
      @JsonProperty("time_within_5_of_peak") @Nullable Double timeNearPeak,
      @Nullable Double timeToPeak,
      @Nullable Double rampUp,
      @Nullable Double rampDown,
      @Nullable Double steepestRise,
      @Nullable Double steepestFall) {
    static Metrics of(Curve curve, ReflowOptions options) {
      Alloy alloy = options.alloy();
      Alloy usual = Alloy.LEAD_FREE;
      return new Metrics(
          curve.probe().name(),
          curve.peak().rounded("°C"),
          curve.timeAbove(usual.liquidus()).ifWhole("s"),
          curve.soak(usual.soakFrom(), usual.soakTo()).ifWhole("s"),
          alloy == usual ? null : curve.timeAbove(alloy.liquidus()).ifWhole("s"),
          alloy == usual ? null : curve.soak(alloy.soakFrom(), alloy.soakTo()).ifWhole("s"),
          curve.timeNearPeak().ifWhole("s"),
          curve.timeToPeak().ifWhole("s"),
          curve.rampUpFrom(alloy.soakTo()).ifWhole("°C/s"),
          curve.rampDownTo(alloy.liquidus()).ifWhole("°C/s"),
          curve.steepestRise(options.window()).ifWhole("°C/s"),
          curve.steepestFall(options.window()).ifWhole("°C/s"));
    }
  }

  static ReflowRead of(ReflowCheck check) {
    DoubleSummaryStatistics peaks =
        check.curves().stream().mapToDouble(curve -> curve.peak().value()).summaryStatistics();
    Optional<ProcessWindowIndex> index = check.index();
    return new ReflowRead(
        check.curves().stream().map(curve -> Metrics.of(curve, check.options())).toList(),
        new Measure(peaks.getMax() - peaks.getMin(), peaks.getCount() > 1).ifWhole("°C"),
        check.options().window(),
        index.map(ProcessWindowIndex::rule).orElse(null),
        index.map(ProcessWindowIndex::probe).orElse(null),
        index.map(ProcessWindowIndex::percent).orElse(null),
        check.log().understood().stream().map(Message::text).toList(),
        Window.of(check.window()).window());
  }
}
