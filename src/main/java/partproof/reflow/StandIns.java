package partproof.reflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Credit;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Source;
import partproof.text.Text;

/**
 * J-STD-020's limits, where a load's sheets are silent or missing. Only its maximums stand in, as
 * its minimums are those of the maker's test.
 */
public final class StandIns {
  public static final String STANDARD = "J-STD-020";

  /** The standard qualifies a part with this many. */
  static final int PASSES = 3;

  /**
   * The items that share a peak, whether it is their own or the standard's.
   *
   * @param refs for each limit that the standard supplies, the components that it does so for
   */
  record Group(double peak, Alloy alloy, Map<Key, List<String>> refs) {
    /** As a sheet would state them, with the peak that the time near it is measured from. */
    Part profile() {
      return part(
          Stream.concat(refs.keySet().stream(), Stream.of(Metric.PEAK.key(alloy))).distinct());
    }

    private Part part(Stream<Key> keys) {
      return new Part(
          Text.of("reflow:stand_ins.at", STANDARD, Figure.format(peak)),
          STANDARD,
          new Source(STANDARD, ""),
          new Datasheet(keys.map(this::limit).toList(), List.of(), List.of()));
    }

    private Parameter limit(Key key) {
      Bounds bounds =
          Bounds.atMost(
              Stream.of(Metric.values())
                  .filter(metric -> metric.key(alloy).equals(key))
                  .findFirst()
                  .map(metric -> metric == Metric.PEAK ? peak : alloy.most(metric))
                  .orElse((double) PASSES));
      Evidence evidence =
          new Evidence(
              Place.NOWHERE,
              bounds.describe(Keys.info(key.id()).unit()),
              new Credit(Credit.Origin.STANDARD, STANDARD));
      // MetricDefinitions reads these words as it does a sheet's.
      return Parameter.extracted(key.id(), Reading.of(bounds, evidence).under("Tc, TL"), List.of());
    }
  }

  private final Map<Double, Group> groups = new TreeMap<>();
  private final Map<String, Boolean> covered = new HashMap<>();

  public StandIns(List<LoadItem> items, Alloy alloy) {
    for (LoadItem item : items) {
      Optional<Double> standard = peak(item, alloy);
      Part part = item.part();
      if (part != null) {
        covered.merge(part.mpn(), standard.isPresent(), Boolean::logicalAnd);
      }
      if (standard.isEmpty()) {
        continue;
      }
      double own = part == null ? Double.POSITIVE_INFINITY : ReflowWindow.peak(part, alloy);
      for (Key key : silent(Optional.ofNullable(part), alloy)) {
        groups
            .computeIfAbsent(
                Double.isFinite(own) ? own : standard.get(),
                peak -> new Group(peak, alloy, new LinkedHashMap<>()))
            .refs()
            .computeIfAbsent(key, unused -> new ArrayList<>())
            .addAll(item.refs());
      }
    }
  }

  /** The standard's peak for an item, in °C; empty if it cannot speak for it. */
  public static Optional<Double> peak(LoadItem item, Alloy alloy) {
    return item.body().map(body -> body.peak(alloy));
  }

  private static List<Key> silent(Optional<Part> part, Alloy alloy) {
    Stream<Key> metrics =
        Stream.of(Metric.values())
            .filter(
                metric ->
                    part.flatMap(p -> new MetricDefinitions(p, alloy).limit(metric)).isEmpty())
            .map(metric -> metric.key(alloy));
    Stream<Key> passes =
        Stream.of(Key.REFLOW_PASSES).filter(key -> part.flatMap(p -> p.parameter(key)).isEmpty());
    return Stream.concat(metrics, passes).toList();
  }

  /** Whether the standard supplies all that this part's sheet leaves out. */
  public boolean covers(Part part) {
    return covered.getOrDefault(part.mpn(), false);
  }

  /** The limits that it supplies, as parts for a {@link ReflowWindow}. */
  public List<Part> parts() {
    return groups.values().stream()
        .map(group -> group.part(group.refs().keySet().stream()))
        .toList();
  }

  /** The components that one of {@link #parts} limits by this key; none for any other part. */
  public List<String> refs(Part part, String key) {
    return groups.values().stream()
        .filter(group -> isStandard(part) && group.profile().mpn().equals(part.mpn()))
        .flatMap(group -> group.refs().getOrDefault(new Key(key), List.of()).stream())
        .toList();
  }

  List<Group> groups() {
    return List.copyOf(groups.values());
  }

  static boolean isStandard(Part part) {
    return part.source().equals(new Source(STANDARD, ""));
  }
}
