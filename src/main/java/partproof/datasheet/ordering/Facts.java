package partproof.datasheet.ordering;

import java.util.Optional;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;

/** The figures that ordering tables and legends give, from folded text. */
final class Facts {
  static final Words WORDS = Words.of(Facts.class);
  static final Phrase ADJUSTABLE = WORDS.compile("{adjustable}");

  private static final String DEGREES = " ?[°o�]? ?c?";
  private static final Phrase RANGE =
      WORDS.compile(
          "(?<![\\d.a-z])(- ?[1-6][05]|0)"
              + DEGREES
              + " ?(?:to|~|∼|-|\\.{2,3}|…|到|至|/|(?:≤|<) ?t ?[aj] ?(?:≤|<)) ?\\+? ?(70|75|8[05]|1[0-7][05])(?![\\d.])(?! ?(?:[mku]?[va]|%|db|mhz)\\b)");
  private static final Phrase VOLTS =
      WORDS.compile(
          "^(?:fixed,? |v ?out ?= ?)?(\\d{1,2}(?:\\.\\d{1,3})?) ?v?(?: ?\\(.*\\)| fixed| output.*)?$");

  private Facts() {}

  /** The range of temperatures in a text that has exactly one. */
  static Optional<Bounds> temperatures(String text) {
    var ranges = RANGE.all(text);
    return ranges.size() != 1
        ? Optional.empty()
        : Optional.of(
            Bounds.between(
                Double.parseDouble(ranges.get(0).group(1).replace(" ", "")),
                Double.parseDouble(ranges.get(0).group(2))));
  }

  /** The voltage that a text consists of. */
  static Optional<Double> volts(String text) {
    return VOLTS.first(text).map(at -> Double.valueOf(at.group(1)));
  }
}
