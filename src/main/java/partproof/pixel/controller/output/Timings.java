package partproof.pixel.controller.output;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.DataFile;
import partproof.pixel.controller.build.Chips;
import partproof.pixel.controller.build.Versions;
import partproof.pixel.controller.wled.WledDrivers;
import partproof.text.Message;

/** What each library's drivers send, by chip and version, from {@code timings.tsv}. */
public final class Timings {
  private static final String ANY = "*";
  private static final int FIRST_TIME_COLUMN = 5;

  private record Row(
      String library,
      List<String> profiles,
      List<String> chips,
      List<String> versions,
      Timing timing) {
    boolean holds(String chip, String version) {
      return (chips.isEmpty() || chips.contains(chip))
          && (versions.isEmpty() || versions.contains(version));
    }
  }

  private static final List<Row> ROWS =
      DataFile.rows(Timings.class, "timings.tsv").stream().map(Timings::row).toList();

  private static final Map<String, List<Row>> BY_LIBRARY =
      ROWS.stream().collect(Collectors.groupingBy(Row::library));

  private Timings() {}

  /** One named driver. A combination that the table lacks has no known times. */
  public static Timing of(String library, String profile, String driver) {
    return rows(library)
        .filter(row -> row.profiles.contains(profile) && row.timing.driver().equals(driver))
        .map(Row::timing)
        .findFirst()
        .orElse(Timing.unknown(driver));
  }

  /**
   * A profile on each of these chips, in each version that {@code version} could mean. The rows
   * that hold for one chip and version add up: one may give the pulses and another the reset.
   */
  public static List<Candidate> of(
      String library, String profile, List<String> chips, String version) {
    List<Candidate> candidates = new ArrayList<>();
    List<String> versions = Versions.meantBy(version, listed(library, Row::versions));
    List<Row> rows =
        rows(library)
            .filter(row -> row.profiles.contains(profile) || row.profiles.contains(ANY))
            .toList();
    for (String chip : chips) {
      for (String each : versions) {
        Timing timing =
            rows.stream()
                .filter(row -> row.holds(chip, each))
                .map(Row::timing)
                .reduce(Timing::or)
                .orElse(Timing.unknown(""));
        candidates.add(
            new Candidate(
                chip,
                each,
                timing.sentBy(
                    (library + " " + each).strip()
                        + (timing.driver().isEmpty() ? "" : ", " + timing.driver()))));
      }
    }
    return Versions.doubtedIfNewer(library, version, candidates);
  }

  /**
   * The library's chips that the option could mean; one nameless chip if it makes no difference.
   */
  public static List<String> chips(String library, String given) {
    List<String> known = listed(library, Row::chips);
    return known.isEmpty() ? List.of("") : Chips.meantBy(given, known, library);
  }

  /**
   * One profile of a library, with all that it can send.
   *
   * @param id as {@code platforms.tsv} matches it
   */
  public record Preset(String id, Message name, List<Candidate> candidates) {}

  public static List<Preset> presets() {
    Map<String, Preset> presets = new LinkedHashMap<>();
    for (Row row : ROWS) {
      String name = row.library + " " + String.join(", ", row.profiles);
      if (row.library.equals(WledDrivers.LIBRARY)) {
        String id = name + " on " + row.timing.driver();
        presets.put(
            id,
            new Preset(
                id,
                Message.of("controller.output:timings.wled", name, row.timing.name()),
                Candidate.only(row.timing)));
      } else if (!row.profiles.contains(ANY)) {
        presets.computeIfAbsent(
            name,
            id ->
                new Preset(
                    id,
                    Message.verbatim(id),
                    of(row.library, row.profiles.get(0), chips(row.library, ""), "")));
      }
    }
    return List.copyOf(presets.values());
  }

  /** All that a profile sends, on any driver, chip or version. */
  public static List<Timing> every(String library, String profile) {
    return Stream.concat(
            rows(library).filter(row -> row.profiles.contains(profile)).map(Row::timing),
            of(library, profile, chips(library, ""), "").stream().map(Candidate::timing))
        .toList();
  }

  public static boolean hasProfile(String library, String profile) {
    return rows(library).anyMatch(row -> row.profiles.contains(profile) && !profile.equals(ANY));
  }

  /** The first name of each of the library's profiles. */
  public static List<String> profiles(String library) {
    return rows(library)
        .map(row -> row.profiles.get(0))
        .filter(name -> !name.equals(ANY))
        .distinct()
        .toList();
  }

  private static List<String> listed(String library, Function<Row, List<String>> column) {
    return rows(library).flatMap(row -> column.apply(row).stream()).distinct().toList();
  }

  private static Stream<Row> rows(String library) {
    return BY_LIBRARY.getOrDefault(library, List.of()).stream();
  }

  private static Row row(List<String> cells) {
    Map<Pulse, Time> times = new EnumMap<>(Pulse.class);
    int column = FIRST_TIME_COLUMN;
    for (Pulse pulse : Pulse.values()) {
      Time time = Time.parse(cells.get(column++));
      if (time != null) {
        times.put(pulse, time);
      }
    }
    String driver = cells.get(2);
    double topRate =
        cells.get(column).isEmpty()
            ? Double.POSITIVE_INFINITY
            : Double.parseDouble(cells.get(column));
    return new Row(
        cells.get(0),
        words(cells.get(1)),
        words(cells.get(3)),
        words(cells.get(4)),
        new Timing(
            driver,
            Message.verbatim(driver),
            times,
            driver.contains("bit-bang"),
            topRate,
            0,
            null));
  }

  private static List<String> words(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" ", -1));
  }
}
