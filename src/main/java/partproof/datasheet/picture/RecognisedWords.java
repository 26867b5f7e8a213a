package partproof.datasheet.picture;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.Word.Direction;
import partproof.input.picture.Lettering;
import partproof.input.picture.PrintedLine;
import partproof.input.picture.PrintedLine.Letter;
import partproof.input.picture.Recogniser;
import partproof.input.picture.Strip;

/** The words that are recognised in ink, placed on the page. */
final class RecognisedWords {
  /** The detector's strip is this much higher than the type in it. */
  private static final double STRIP_EM = 1.15;

  private static final double DETECTED_PIXELS_A_POINT = 2;
  private static final double SURE = 0.999;

  /** The height of a drawing's capitals, in points. */
  private static final double SMALLEST_LABEL = 2;

  private static final double LARGEST_LABEL = 22;

  private RecognisedWords() {}

  static List<Word> in(Ink ink) {
    return words(
        ink, Recogniser.read(ink.raster(), Math.min(1, DETECTED_PIXELS_A_POINT / ink.scale())));
  }

  static List<Word> labelsIn(Ink ink) {
    return words(
        ink,
        Lettering.read(ink.raster(), SMALLEST_LABEL * ink.scale(), LARGEST_LABEL * ink.scale()));
  }

  private static List<Word> words(Ink ink, List<PrintedLine> lines) {
    List<Word> words = new ArrayList<>();
    for (PrintedLine line : lines) {
      List<Letter> letters = line.letters();
      for (int from = 0, to = 1; to <= letters.size(); to++) {
        if (to == letters.size() || letters.get(to).afterSpace()) {
          words.add(word(ink, line.strip(), letters.subList(from, to)));
          from = to;
        }
      }
    }
    return words;
  }

  private static Word word(Ink ink, Strip strip, List<Letter> letters) {
    double from = letters.get(0).from();
    double to = letters.get(letters.size() - 1).to();
    Point2D centre = strip.point((from + to) / 2, 0);
    double sin = Math.sin(strip.angle());
    return new Word(
        letters.stream().map(Letter::text).collect(Collectors.joining()),
        ink.onPage(
            new Strip(
                centre.getX(), centre.getY(), to - from, strip.height() / STRIP_EM, strip.angle())),
        Math.abs(sin) < 0.95 ? Direction.RIGHT : sin < 0 ? Direction.UP : Direction.DOWN,
        false,
        letters.stream().mapToDouble(Letter::confidence).reduce(SURE, Math::min));
  }
}
