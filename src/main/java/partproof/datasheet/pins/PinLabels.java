package partproof.datasheet.pins;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;

/** Finds the words that say which package or part a pinout is of. */
final class PinLabels {
  private static final int MAX_CAPTION_LENGTH = 200;
  private static final Words WORDS = Words.of(PinLabels.class);
  private static final Phrase FILLER =
      WORDS.compile("{head.filler}|\\(\\d\\)|\\^[\\d,]+|\\[\\d\\]|™|tm$|®");
  private static final Phrase NAMES =
      WORDS.compile("{package_words}|{part_words}|\\b[a-z]{1,3}(?= package)|\\b\\d+-pin\\b");
  private static final Phrase PACKAGE = WORDS.compile("{package_words}");
  private static final Phrase TABLE = WORDS.compile("\\btable \\d|表 ?\\d");
  private static final Phrase FIGURE = WORDS.compile("^(?:fig(?:ure|\\.)? ?\\d|图 ?\\d)");

  private PinLabels() {}

  /** A column's head without "pin number" and the like. */
  static String inHead(Cell cell) {
    Passage head = Passage.of(cell);
    StringBuilder rest = new StringBuilder();
    int from = 0;
    for (MatchResult filler : FILLER.all(head.text())) {
      rest.append(head.printed(from, filler.start())).append(' ');
      from = filler.end();
    }
    rest.append(head.printed(from, head.text().length()));
    return rest.toString().replaceAll("\\( *\\)", "").replaceAll(" +", " ").strip();
  }

  /** The packages and parts in the nearest caption that has any. A figure's is not the table's. */
  static String inCaptions(List<Passage> nearestFirst) {
    for (Passage caption : nearestFirst) {
      int from = TABLE.first(caption.text()).map(MatchResult::start).orElse(0);
      String text = caption.text().substring(from);
      String names =
          text.length() > MAX_CAPTION_LENGTH || FIGURE.isIn(text) ? "" : in(caption, from, NAMES);
      if (!names.isEmpty()) {
        return names;
      }
    }
    return "";
  }

  static String packagesIn(Passage passage) {
    return in(passage, 0, PACKAGE);
  }

  private static String in(Passage passage, int from, Phrase names) {
    return names.all(passage.text().substring(from)).stream()
        .map(at -> passage.printed(from + at.start(), from + at.end()))
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
