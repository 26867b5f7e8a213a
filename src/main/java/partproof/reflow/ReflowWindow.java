package partproof.reflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;

/**
 * The intersection of several parts' reflow limits. Where a sheet has several readings, the
 * strictest sets the edge, so a profile inside the window suits them all.
 *
 * @param ranges one for each limit that some part states, in the order of a data sheet
 */
public record ReflowWindow(List<Range> ranges) {
  /** The keys of the lead-free profile begin so. */
  public static final String LEAD_FREE = "reflow.";

  public static final String TIN_LEAD = "reflow_snpb.";

  private static final List<String> LIMITS =
      List.of(
          "peak",
          "time_at_peak",
          "time_above_liquidus",
          "soak_temp",
          "soak_time",
          "ramp_up",
          "ramp_down",
          "time_to_peak",
          "passes");

  /** One end of a range, and the part whose sheet sets it. */
  public record Edge(double value, Part part, Evidence evidence) {}

  /** Whether any value suits every part. */
  public enum Fit {
    OPEN,
    /**
     * Empty by some readings of the sheets, only by an implausible one or the standard's figure, or
     * by times that the sheets take at different temperatures.
     */
    DOUBTFUL,
    EMPTY
  }

  /**
   * What all parts allow for one key.
   *
   * @param silent the parts whose sheets give no such limit
   */
  public record Range(
      String key, @Nullable Edge min, @Nullable Edge max, Fit fit, List<Part> silent) {
    public Bounds bounds() {
      return Bounds.of(min == null ? null : min.value(), null, max == null ? null : max.value());
    }
  }

  /** {@code profile} is {@link #LEAD_FREE} or {@link #TIN_LEAD}. */
  public static ReflowWindow of(List<Part> parts, String profile) {
    return new ReflowWindow(
        LIMITS.stream()
            .map(limit -> intersect(parts, (limit.equals("passes") ? LEAD_FREE : profile) + limit))
            .filter(range -> !range.bounds().isEmpty())
            .toList());
  }

  /** The highest lead-free peak that one part allows, in °C; infinite if its sheet sets none. */
  public static double peak(Part part) {
    return peak(part, Alloy.LEAD_FREE);
  }

  static double peak(Part part, Alloy alloy) {
    return peakEdge(part, alloy).map(Edge::value).orElse(Double.POSITIVE_INFINITY);
  }

  public static Optional<Edge> peakEdge(Part part, Alloy alloy) {
    return Optional.ofNullable(intersect(List.of(part), Metric.PEAK.key(alloy).id()).max());
  }

  public Optional<Range> range(String key) {
    return ranges.stream().filter(range -> range.key().equals(key)).findFirst();
  }

  private static Range intersect(List<Part> parts, String key) {
    List<Edge> mins = new ArrayList<>();
    List<Edge> maxes = new ArrayList<>();
    List<Part> silent = new ArrayList<>();
    // The edges that hold whichever reading of each sheet is right.
    double sureMin = Double.NEGATIVE_INFINITY;
    double sureMax = Double.POSITIVE_INFINITY;
    for (Part part : parts) {
      List<Reading> readings = stated(part, key).map(Parameter::readings).orElse(List.of());
      List<Edge> low = edges(part, readings, Bounds::min);
      List<Edge> high = edges(part, readings, Bounds::max);
      boolean standard = StandIns.isStandard(part);
      if (low.isEmpty() && high.isEmpty() && !standard) {
        silent.add(part);
      }
      mins.addAll(low);
      maxes.addAll(high);
      if (!standard
          && readings.stream().allMatch(r -> !r.implausible() && r.bounds().isOrdered())) {
        if (low.size() == readings.size()) {
          sureMin = Math.max(sureMin, low.stream().mapToDouble(Edge::value).min().orElse(sureMin));
        }
        if (high.size() == readings.size()) {
          sureMax = Math.min(sureMax, high.stream().mapToDouble(Edge::value).max().orElse(sureMax));
        }
      }
    }
    Edge max = maxes.stream().min(Comparator.comparingDouble(Edge::value)).orElse(null);
    if (max != null && key.endsWith("time_at_peak")) {
      // A run that is too short near the peak only warns, so a limit that protects a part wins.
      mins.removeIf(least -> least.value() > max.value() && !least.part().equals(max.part()));
      sureMin = Double.NEGATIVE_INFINITY;
    }
    Edge min = mins.stream().max(Comparator.comparingDouble(Edge::value)).orElse(null);
    boolean crossed = min != null && max != null && min.value() > max.value();
    Fit fit = sureMin > sureMax ? Fit.EMPTY : crossed ? Fit.DOUBTFUL : Fit.OPEN;
    if (min != null && max != null && crossed && !comparable(key, min.part(), max.part())) {
      fit = Fit.DOUBTFUL;
    }
    return new Range(key, min, max, fit, List.copyOf(silent));
  }

  /** As in the check, a limit that protects the part holds under tin-lead too. */
  private static Optional<Parameter> stated(Part part, String key) {
    return part.parameter(new Key(key))
        .or(
            () ->
                Stream.of(Metric.values())
                    .filter(
                        metric ->
                            metric.holdsForAnyAlloy && metric.key(Alloy.TIN_LEAD).id().equals(key))
                    .findFirst()
                    .flatMap(metric -> part.parameter(metric.key(Alloy.LEAD_FREE))));
  }

  /** Times between different temperatures cannot be held against each other. */
  private static boolean comparable(String key, Part one, Part other) {
    Alloy alloy = key.startsWith(TIN_LEAD) ? Alloy.TIN_LEAD : Alloy.LEAD_FREE;
    MetricDefinitions a = new MetricDefinitions(one, alloy);
    MetricDefinitions b = new MetricDefinitions(other, alloy);
    if (key.endsWith("soak_time")) {
      return a.soakFrom() == b.soakFrom() && a.soakTo() == b.soakTo();
    }
    return !key.endsWith("time_above_liquidus") || a.liquidus() == b.liquidus();
  }

  private static List<Edge> edges(
      Part part, List<Reading> readings, Function<Bounds, @Nullable Figure> end) {
    List<Edge> edges = new ArrayList<>();
    for (Reading reading : readings) {
      Figure figure = end.apply(reading.bounds());
      if (figure != null) {
        edges.add(new Edge(figure.constant(), part, reading.mainEvidence()));
      }
    }
    return edges;
  }
}
