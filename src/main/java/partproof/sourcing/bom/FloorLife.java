package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.MoistureLevels;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;

/**
 * How long a part may be out of its bag: the stricter of its sheet's time and its level's.
 *
 * @param hours infinite at level 1
 * @param basis such as {@code level 5a}
 */
public record FloorLife(Part part, double hours, String basis, Evidence evidence) {
  /** The shortest of all readings; empty if the sheet gives none. */
  public static Optional<FloorLife> of(Part part) {
    List<FloorLife> all = new ArrayList<>();
    for (Reading reading : readings(part, "msl.floor_life")) {
      List<Figure> figures = reading.bounds().figures();
      if (!figures.isEmpty()) {
        all.add(
            new FloorLife(part, figures.get(0).constant(), "its sheet", reading.mainEvidence()));
      }
    }
    for (Reading reading : readings(part, "msl.level")) {
      String level = reading.describe("");
      MoistureLevels.floorLifeHours(level)
          .ifPresent(
              h -> all.add(new FloorLife(part, h, "level " + level, reading.mainEvidence())));
    }
    return all.stream().min(Comparator.comparingDouble(FloorLife::hours));
  }

  public String describe() {
    return Double.isInfinite(hours) ? "unlimited" : Figure.format(hours) + " h";
  }

  private static List<Reading> readings(Part part, String key) {
    return part.parameter(key).map(Parameter::readings).orElse(List.of());
  }
}
