package partproof.datasheet.curve;

import java.util.List;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Box;

/**
 * One figure or range that is printed on a curve, in °C, s or °C/s.
 *
 * @param words the tight text that belongs to it, from its own line and the lines next to it
 * @param lines its own line first, then those that gave it words
 * @param sure false if it may be misread. It still takes its part, so that no other figure does
 */
record Callout(
    Measure measure,
    Form form,
    double low,
    double high,
    String words,
    List<Label> lines,
    boolean sure) {

  enum Measure {
    SLOPE,
    TEMPERATURE,
    TIME,
    /** With no unit, as on an axis. */
    NUMBER
  }

  enum Form {
    LONE,
    AT_MOST,
    AT_LEAST,
    RANGE
  }

  Label label() {
    return lines.get(0);
  }

  Box box() {
    return label().box();
  }

  boolean isRecognised() {
    return label().isRecognised();
  }

  boolean says(Phrase phrase) {
    return phrase.isIn(words);
  }

  boolean isWithin(double least, double most) {
    return low >= least && high <= most;
  }

  /** A lone figure on a profile is the most that is allowed, as it is in a profile's table. */
  Bounds limits() {
    return switch (form) {
      case LONE, AT_MOST -> Bounds.atMost(high);
      case AT_LEAST -> Bounds.atLeast(low);
      case RANGE -> Bounds.between(low, high);
    };
  }
}
