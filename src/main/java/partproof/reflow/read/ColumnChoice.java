package partproof.reflow.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.reflow.read.LogHeading.Kind;
import partproof.text.Message;
import partproof.text.Text;

/** Tells the time and the probes from the other columns, by name and by how the numbers move. */
final class ColumnChoice {
  private final LogTable table;
  private final List<LogColumn> candidates;
  private final Map<LogColumn, ColumnShape> shapes = new HashMap<>();
  private final Optional<LogColumn> time;
  private List<LogColumn> probes = List.of();
  private List<LogColumn> unclear = List.of();
  private final List<LogColumn> suspects = new ArrayList<>();

  ColumnChoice(LogTable table, LogOptions options) {
    this.table = table;
    candidates = table.columns().stream().filter(c -> !c.isMappedTo("")).toList();
    List<LogColumn> named = named(options.column());
    if (!options.timeColumn().isEmpty()) {
      time =
          Optional.of(
              table.column(
                  options.timeColumn(), Message.of("reflow.read:column_choice.time_option")));
    } else {
      time = options.interval().isPresent() ? Optional.empty() : findTime(named);
    }
    if (named.isEmpty()) {
      findProbes();
      lookAgain();
    } else {
      probes = named;
    }
  }

  Optional<LogColumn> time() {
    return time;
  }

  /** Refuses if they cannot be told. */
  List<LogColumn> probes() {
    if (table.columns().stream().allMatch(this::isTime)) {
      throw table.unclear(Text.of("reflow.read:column_choice.only_times_were_found"));
    }
    if (probes.isEmpty() || !unclear.isEmpty()) {
      Message names = LogNotes.list(table.columns().stream().filter(c -> !isTime(c)).toList());
      throw table.unclear(
          time.isPresent()
              ? Text.of("reflow.read:column_choice.unclear_probes", names)
              : Text.of("reflow.read:column_choice.unclear_columns", names));
    }
    for (LogColumn probe : probes) {
      if (isTime(probe) || probe.isClock()) {
        throw table.unclear(
            Text.of("reflow.read:column_choice.time_not_probe_see", LogNotes.name(probe)));
      }
    }
    return probes;
  }

  /** Those that were left out, and yet may be the hottest probe. */
  List<LogColumn> suspects() {
    return suspects;
  }

  ColumnRole role(LogColumn column) {
    if (isTime(column)) {
      return ColumnRole.TIME;
    }
    if (unclear.contains(column)) {
      return ColumnRole.UNCLEAR;
    }
    return probes.contains(column) ? ColumnRole.PROBE : ColumnRole.OTHER;
  }

  ColumnShape shape(LogColumn column) {
    return shapes.computeIfAbsent(column, c -> ColumnShape.of(c.thinned()));
  }

  private boolean isTime(LogColumn column) {
    return time.filter(column::equals).isPresent();
  }

  private List<LogColumn> named(String typed) {
    if (typed.isEmpty()) {
      return List.of();
    }
    boolean whole = table.columns().stream().anyMatch(c -> c.name().equalsIgnoreCase(typed));
    return (whole ? Stream.of(typed) : Arrays.stream(typed.split(",", -1)))
        .map(
            name ->
                table.column(name.strip(), Message.of("reflow.read:column_choice.probe_option")))
        .distinct()
        .toList();
  }

  private Optional<LogColumn> findTime(List<LogColumn> named) {
    List<LogColumn> mapped =
        candidates.stream().filter(c -> c.isMappedTo(OvenFormat.TIME.id())).toList();
    if (!mapped.isEmpty()) {
      return Optional.of(mapped.get(0)).filter(time -> mapped.size() == 1);
    }
    List<LogColumn> running =
        candidates.stream().filter(c -> !named.contains(c) && shape(c).runsOneWay()).toList();
    List<LogColumn> times =
        running.stream()
            .filter(c -> c.isClock() || c.heading().kind() == Kind.TIME || c.name().equals("t"))
            .toList();
    if (!times.isEmpty()) {
      // Tables side by side each have their own times.
      boolean rival =
          times.stream()
              .skip(1)
              .anyMatch(
                  c ->
                      stem(c).equals(stem(times.get(0))) && c.isNamed() && differ(c, times.get(0)));
      return rival ? Optional.empty() : times.stream().min(Comparator.comparingInt(this::rank));
    }
    List<LogColumn> unnamed =
        running.stream()
            .filter(c -> c.heading().kind() == Kind.UNKNOWN || c.name().equals("T"))
            .filter(c -> shape(c).rises() > 0.5 && isSteady(c))
            .toList();
    return unnamed.size() == 1 && table.columns().size() > 1
        ? Optional.of(unnamed.get(0))
        : Optional.empty();
  }

  /** One that never starts again is best; then one whose unit is known; then the finer. */
  private int rank(LogColumn column) {
    boolean restarts = shape(column).rises() % 1 != 0 && !column.isClock();
    boolean stated = !column.isClock() && TimeScale.in(column.heading().words()).isPresent();
    boolean coarse = shape(column).changes() < shape(column).size() / 2;
    return (restarts ? 8 : 0) + (coarse ? 2 : 0) + (stated ? 0 : column.isClock() ? 1 : 4);
  }

  /** A temperature that only climbs is no clock: its steps vary. */
  private static boolean isSteady(LogColumn column) {
    double[] all = column.thinned();
    double[] steps =
        IntStream.range(1, all.length)
            .mapToDouble(i -> all[i] - all[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length > 0 && steps[steps.length * 4 / 5] <= 2.1 * steps[steps.length / 5];
  }

  private static boolean differ(LogColumn a, LogColumn b) {
    return a.isClock() == b.isClock() && !Arrays.equals(a.values(), b.values());
  }

  private static String stem(LogColumn column) {
    return column.heading().words().replaceAll("[\\d ]", "");
  }

  private void findProbes() {
    List<LogColumn> named = ofKind(Kind.PROBE);
    if (named.stream().noneMatch(c -> shape(c).changes() > 0)) {
      named =
          ofKind(Kind.DERIVED).stream()
              .filter(
                  c ->
                      !c.heading().words().matches(".*(?:max|min|peak|over|delta|diff|spread|δ).*"))
              .toList();
    }
    List<LogColumn> unknown = new ArrayList<>(ofKind(Kind.UNKNOWN));
    unknown.removeIf(c -> !shape(c).isHeating() || (shape(c).runsOneWay() && isCounter(c)));
    // A, B, C or X1, X2 are a logger's channels.
    boolean series =
        unknown.stream().allMatch(c -> c.isNamed() && stem(c).equals(stem(unknown.get(0))));
    // A message that is only known by its number may as well be the set point.
    boolean evident =
        named.isEmpty() && !table.sensorsTakeTurns() && (unknown.size() == 1 || series);
    if (unknown.isEmpty() || evident) {
      probes = withoutCopies(unknown.isEmpty() ? named : unknown);
    } else {
      probes = named;
      unclear = unknown;
    }
  }

  private void lookAgain() {
    MisnamedProbes lookalikes = new MisnamedProbes(probes, table.sensorsTakeTurns());
    List<LogColumn> all = new ArrayList<>(probes);
    for (LogColumn column : candidates) {
      // A count of rows may rise as far as a temperature does.
      if (role(column) == ColumnRole.OTHER
          && !column.isClock()
          && !(shape(column).runsOneWay() && isSteady(column))) {
        switch (lookalikes.of(column)) {
          case JUDGE -> all.add(column);
          case ASK -> suspects.add(column);
          case LEAVE -> {}
        }
      }
    }
    probes = all.stream().sorted(Comparator.comparingInt(LogColumn::number)).toList();
  }

  private boolean isCounter(LogColumn column) {
    return shape(column).rises() > 0.5 && isSteady(column) && column.number() == 1;
  }

  private List<LogColumn> ofKind(Kind kind) {
    return candidates.stream()
        .filter(c -> !isTime(c) && !c.isClock() && c.heading().kind() == kind)
        .filter(c -> shape(c).size() > 0 || c.heading().words().matches(".*\\d.*"))
        .filter(c -> !(c.name().equals("t") && shape(c).runsOneWay()))
        .toList();
  }

  /** Without a probe's second column in °F, and a controller's mean of its numbered probes. */
  private static List<LogColumn> withoutCopies(List<LogColumn> probes) {
    boolean numbered = probes.stream().filter(c -> c.name().matches(".*\\d")).count() >= 2;
    return probes.stream()
        .filter(c -> !(numbered && c.heading().words().equals("actual")))
        .filter(c -> probes.stream().noneMatch(other -> isFahrenheitOf(c, other)))
        .toList();
  }

  private static boolean isFahrenheitOf(LogColumn column, LogColumn other) {
    double[] f = column.values();
    double[] c = other.values();
    return column.heading().scale().equals(Optional.of(TemperatureScale.FAHRENHEIT))
        && IntStream.range(0, f.length).filter(i -> Math.abs(c[i] * 1.8 + 32 - f[i]) < 2).count()
            > 0.9 * f.length;
  }
}
