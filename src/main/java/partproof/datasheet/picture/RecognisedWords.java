package partproof.datasheet.picture;

import java.util.ArrayList;
import java.util.List;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.Word.Direction;
import partproof.input.picture.Lettering;
import partproof.input.picture.PrintedLine;
import partproof.input.picture.PrintedLine.Letter;
import partproof.input.picture.Raster;
import partproof.input.picture.Recogniser;
import partproof.input.picture.Strip;

/** The words that are recognised in ink, placed on the page. */
final class RecognisedWords {
  /** Pixels to a point at which lines are looked for. A small figure has small print. */
  private static final double USUAL_SCALE = 2;

  private static final double SMALL_FIGURE_PIXELS = 400_000;
  private static final double SURE = 0.999;
  private static final double DEGREES_CELSIUS_HEIGHTS = 1.4;

  /** The height of a drawing's capitals, in points. */
  private static final double SMALLEST_LABEL = 2;

  private static final double LARGEST_LABEL = 24;

  private RecognisedWords() {}

  static List<Word> in(Ink ink) {
    return of(Recogniser.read(ink.raster(), find(ink.raster(), ink)), ink);
  }

  static List<Word> labelsIn(Ink ink) {
    return of(
        Lettering.read(ink.raster(), SMALLEST_LABEL * ink.scale(), LARGEST_LABEL * ink.scale()),
        ink);
  }

  /** The lines of text in a raster that lies as the ink does. */
  static List<Strip> find(Raster raster, Ink ink) {
    double scale = Math.max(USUAL_SCALE, Math.sqrt(SMALL_FIGURE_PIXELS / ink.box().area()));
    return Recogniser.find(raster, Math.min(1, scale / ink.scale()));
  }

  static List<Word> of(List<PrintedLine> lines, Ink ink) {
    List<Word> words = new ArrayList<>();
    for (PrintedLine line : lines) {
      List<List<Letter>> parts = line.words();
      List<String> texts = Misreadings.mended(parts.stream().map(PrintedLine::spell).toList());
      // The model wavers between C and ℃ and gives neither, but a degree sign alone is narrow.
      if (texts.equals(List.of("°"))
          && line.strip().length() > DEGREES_CELSIUS_HEIGHTS * line.strip().height()) {
        texts = List.of("℃");
      }
      for (int i = 0; i < parts.size(); i++) {
        if (!texts.get(i).isEmpty()) {
          words.add(word(texts.get(i), parts.get(i), line.strip(), ink));
        }
      }
    }
    return words;
  }

  private static Word word(String text, List<Letter> letters, Strip strip, Ink ink) {
    double from = letters.get(0).from();
    double to = letters.get(letters.size() - 1).to();
    double sin = Math.sin(strip.angle());
    // Signs are doubtful even when they are right, and it is the digits that must not be wrong.
    boolean figure = letters.stream().anyMatch(Letter::isDigit);
    return new Word(
        text,
        ink.onPage(strip.part((from + to) / 2, 0, to - from, strip.height())),
        Math.abs(sin) < 0.95 ? Direction.RIGHT : sin < 0 ? Direction.UP : Direction.DOWN,
        false,
        letters.stream()
            .filter(letter -> !figure || letter.isDigit())
            .mapToDouble(Letter::confidence)
            .reduce(SURE, Math::min));
  }
}
