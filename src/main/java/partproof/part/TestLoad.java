package partproof.part;

import java.util.Optional;
import java.util.regex.Pattern;

/** The current that test conditions draw from an output. */
public final class TestLoad {
  private static final Pattern CURRENT =
      Pattern.compile("(?i)(?<![a-z\\d.])(\\d{1,4}(?:\\.\\d{1,3})?) ?(m?)A(?![a-z\\d])");

  private TestLoad() {}

  /** The highest that they name, in mA and without its sign. Microamperes count as no load. */
  public static Optional<Double> in(String conditions) {
    return CURRENT
        .matcher(conditions)
        .results()
        .map(at -> Double.parseDouble(at.group(1)) * (at.group(2).isEmpty() ? 1000 : 1))
        .max(Double::compare);
  }
}
