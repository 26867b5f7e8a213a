package partproof.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import partproof.text.Text;

/**
 * The time that a part may lie open: the stricter of its sheet's own and its level's.
 *
 * @param level the moisture level that sets it; empty if the sheet's own rule does
 */
public record FloorLife(double hours, String level, Evidence evidence) {
  public static final String KEY = Key.MSL_FLOOR_LIFE.id();

  /** Empty if the sheet gives neither, or only level 6. The strictest reading counts. */
  public static Optional<FloorLife> of(Part part) {
    return of(readings(part.sheet(), Key.MSL_FLOOR_LIFE), readings(part.sheet(), Key.MSL_LEVEL));
  }

  /** Of these readings of a sheet's floor life and its level. Its own time wins a tie. */
  public static Optional<FloorLife> of(List<Reading> times, List<Reading> levels) {
    List<FloorLife> lives = new ArrayList<>();
    for (Reading own : times) {
      own.bounds()
          .figures()
          .forEach(figure -> lives.add(new FloorLife(figure.constant(), "", own.mainEvidence())));
    }
    for (Reading level : levels) {
      String name = level.describe("");
      MoistureLevels.floorLifeHours(name)
          .ifPresent(hours -> lives.add(new FloorLife(hours, name, level.mainEvidence())));
    }
    return lives.stream().min(Comparator.comparingDouble(FloorLife::hours));
  }

  /**
   * A parameter as lists and comparisons show it. That is the sheet's, but for a floor life that
   * its level shortens or supplies.
   */
  public static Optional<Parameter> inForce(Part part, String key) {
    Optional<Parameter> stated = part.parameter(key);
    if (!key.equals(KEY)) {
      return stated;
    }
    List<FloorLife> lives = new ArrayList<>();
    for (List<Reading> time : eachOrNone(readings(part.sheet(), Key.MSL_FLOOR_LIFE))) {
      for (List<Reading> level : eachOrNone(readings(part.sheet(), Key.MSL_LEVEL))) {
        of(time, level).ifPresent(lives::add);
      }
    }
    if (lives.stream().allMatch(life -> life.level().isEmpty())) {
      return stated;
    }
    List<Reading> readings =
        lives.stream()
            .sorted(Comparator.comparingDouble(FloorLife::hours))
            .map(FloorLife::reading)
            .distinct()
            .toList();
    return Optional.of(
        Parameter.extracted(KEY, readings.get(0), readings.subList(1, readings.size())));
  }

  /**
   * Where the level sets the floor life, it is shown beside the sheet's own time, or else beside
   * the level.
   */
  public static Optional<FloorLife> beside(Datasheet sheet, String key) {
    return of(readings(sheet, Key.MSL_FLOOR_LIFE), readings(sheet, Key.MSL_LEVEL))
        .filter(life -> !life.level().isEmpty())
        .filter(life -> key.equals(sheet.parameter(KEY).isPresent() ? KEY : Key.MSL_LEVEL.id()));
  }

  private static List<List<Reading>> eachOrNone(List<Reading> readings) {
    return readings.isEmpty() ? List.of(List.of()) : readings.stream().map(List::of).toList();
  }

  private Reading reading() {
    Reading reading =
        Double.isInfinite(hours)
            ? Reading.of(time(), evidence)
            : Reading.of(Bounds.atMost(hours), evidence);
    return reading.under(level.isEmpty() ? "" : Text.of("part:floor_life.level", level));
  }

  public String time() {
    return Double.isInfinite(hours)
        ? Text.of("part:floor_life.unlimited")
        : Figure.format(hours) + " h";
  }

  public String describe() {
    return level.isEmpty() ? time() : Text.of("part:floor_life.of_level", time(), level);
  }

  private static List<Reading> readings(Datasheet sheet, Key key) {
    return sheet.parameter(key).map(Parameter::readings).orElse(List.of());
  }
}
