package partproof.board.circuit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.DataFile;
import partproof.part.PackageName;

/**
 * What the lands of a standard package are like, from {@code outlines.tsv}.
 *
 * @param pitches the distances in mm that pins 1 and 2 may have; empty if they may have any
 */
public record Outline(Style style, List<Double> pitches) {
  /** A chip that comes in two packages of one style as a rule has one pinout for both. */
  public enum Style {
    SMALL,
    TAB,
    LEGS,
    ROWS,
    QUAD,
    LEADLESS,
    BALLS
  }

  private static final List<List<String>> ROWS = DataFile.rows(Outline.class, "outlines.tsv");

  /** Hand-drawn lands stray this far, as a share of the pitch. */
  private static final double SLACK = 0.15;

  public static Optional<Outline> of(PackageName name) {
    String pins = String.valueOf(name.likelyPins());
    return ROWS.stream()
        .filter(row -> row.get(0).equals(name.family().id()))
        .filter(row -> row.get(2).isEmpty() || List.of(row.get(2).split(" ")).contains(pins))
        .findFirst()
        .map(
            row ->
                new Outline(
                    Style.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                    Stream.of(row.get(3).split(" "))
                        .filter(cell -> !cell.isEmpty())
                        .map(Double::valueOf)
                        .toList()));
  }

  /** A SOT-23, or one of its smaller likenesses. */
  public static boolean isSmallWithThreeLeads(PackageName name) {
    return name.likelyPins() == 3
        && of(name).filter(outline -> outline.style == Style.SMALL).isPresent();
  }

  public boolean takes(double pitch) {
    return pitches.isEmpty()
        || pitches.stream().anyMatch(own -> Math.abs(pitch - own) <= SLACK * own);
  }

  /** Whether both are standard packages, and of different styles. */
  public static boolean differInStyle(PackageName one, PackageName other) {
    return Stream.of(one, other)
            .flatMap(name -> of(name).stream())
            .map(Outline::style)
            .distinct()
            .count()
        > 1;
  }
}
