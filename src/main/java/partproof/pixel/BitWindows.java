package partproof.pixel;

import java.util.List;
import java.util.OptionalDouble;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;

/** The high and low times that every reading of some parts' sheets allows. */
public final class BitWindows {

  /** Real pixels latch after as little as 6 µs, whatever reset their sheet asks for. */
  public static final double LONGEST_HARMLESS_LOW_NS = 5000;

  /** How far into a wide or open window to aim, since longer bits only cost frame rate. */
  private static final double AMPLE_MARGIN_NS = 200;

  private BitWindows() {}

  /** Its minimum lies above its maximum where no time serves them all. */
  public static Bounds common(List<Part> parts, Key key) {
    return parts.stream()
        .flatMap(part -> part.parameter(key).stream())
        .map(Parameter::strictest)
        .reduce(Bounds.NONE, Bounds::intersection);
  }

  /** The time to aim for: the window's centre, or its minimum where the sheets' limits cross. */
  public static OptionalDouble target(Bounds window) {
    Figure min = window.min();
    Figure max = window.max();
    if (min == null) {
      return OptionalDouble.empty();
    }
    double width =
        max == null ? Double.POSITIVE_INFINITY : Math.max(0, max.constant() - min.constant());
    return OptionalDouble.of(min.constant() + Math.min(width / 2, AMPLE_MARGIN_NS));
  }
}
