package partproof.datasheet.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.layout.Transcript;
import partproof.datasheet.layout.Word;
import partproof.input.picture.Blot;
import partproof.input.picture.PrintedLine;
import partproof.input.picture.Proofreader;
import partproof.input.picture.Raster;
import partproof.input.picture.Recogniser;
import partproof.input.picture.Rules;
import partproof.input.picture.Scan;
import partproof.input.picture.Strip;
import partproof.part.Box;

/** Recognises the text and the rules of a scanned page or a pasted table. */
final class Transcriber {
  private static final double STRAIGHT = Math.toRadians(0.12);
  private static final double LEGIBLE = 0.85;
  private static final double DOUBTFUL_DIGIT = 0.6;
  private static final int INK = 160;

  /** In points. No letter is as large as a drawing. */
  private static final double DRAWING_SIZE = 24;

  private static final double TABLE_WIDTH = 100;
  private static final double SAME_END = 5;
  private static final double TALLEST_ROW = 130;

  private final Ink ink;
  private final double skew;
  private final List<Box> rules;
  private final Raster text;
  private final List<Strip> blots;

  private Transcriber(Ink ink, Raster raster, double skew) {
    this.ink = ink;
    this.skew = skew;
    Strip whole =
        new Strip(
            raster.width() / 2.0, raster.height() / 2.0, raster.width(), raster.height(), skew);
    Rules found =
        new Rules(
            skew == 0 ? raster : raster.cut(whole, raster.width(), raster.height()), ink.scale());
    rules = found.all().stream().map(ink::onPage).toList();
    text = found.erased();
    blots = Blot.in(text, INK).stream().map(Blot::bounds).toList();
  }

  /** A whole page, which may lie askew or upside down. */
  static Transcript page(Ink ink) {
    Raster lit = Scan.evenlyLit(ink.raster());
    double measured = Scan.skew(lit);
    double skew = Math.abs(measured) < STRAIGHT ? 0 : measured;
    Transcriber page = new Transcriber(ink, lit, skew);
    List<Strip> strips = RecognisedWords.find(page.text, ink);
    if (page.isUpsideDown(strips)) {
      page = new Transcriber(ink, lit, skew + Math.PI);
      strips = RecognisedWords.find(page.text, ink);
    }
    return page.read(strips, ink.box());
  }

  static Transcriber ofImage(Ink ink) {
    return new Transcriber(ink, ink.raster(), 0);
  }

  List<Transcript> read(List<Box> tables) {
    List<Strip> strips = RecognisedWords.find(text, ink);
    return tables.stream().map(table -> read(strips, table.grown(SAME_END))).toList();
  }

  /** The lines of a page that stand in these boxes. */
  static Transcript lines(Ink ink, List<Box> boxes) {
    List<Strip> strips =
        boxes.stream().map(box -> ink.under(box.grown(box.height() / 12))).toList();
    return new Transcript(
        new Box(0, 0, 0, 0),
        0,
        words(Recogniser.read(ink.raster(), strips), ink),
        List.of(),
        List.of());
  }

  private boolean isUpsideDown(List<Strip> strips) {
    List<Strip> sample =
        strips.stream()
            .filter(
                strip ->
                    strip.length() > 5 * strip.height() && strip.length() < 20 * strip.height())
            .limit(4)
            .toList();
    double upright = legibility(sample);
    return upright < LEGIBLE
        && legibility(sample.stream().map(Strip::reversed).toList()) > upright + 0.1;
  }

  private double legibility(List<Strip> strips) {
    return Recogniser.read(text, strips).stream().mapToDouble(PrintedLine::confidence).sum()
        / Math.max(1, strips.size());
  }

  private Transcript read(List<Strip> found, Box area) {
    List<Strip> strips = found.stream().filter(strip -> area.holds(ink.onPage(strip))).toList();
    List<PrintedLine> lines =
        new ArrayList<>(
            Proofreader.read(
                text,
                strips,
                blots.stream().filter(blot -> area.holds(ink.onPage(blot))).toList()));
    // A watermark runs across the page at a slant.
    lines.removeIf(line -> Math.abs(Math.sin(2 * line.strip().angle())) > 0.3);
    return new Transcript(
        area,
        skew,
        words(lines, ink),
        rules.stream().filter(rule -> area.holds(rule)).toList(),
        drawings().filter(drawing -> area.holds(drawing)).toList());
  }

  /** A doubtful digit is made unknown, so that no figure is read from its word. */
  private static List<Word> words(List<PrintedLine> lines, Ink ink) {
    return RecognisedWords.of(lines, ink).stream()
        .map(
            word ->
                word.confidence() >= DOUBTFUL_DIGIT
                    ? word
                    : new Word(
                        word.text().replaceAll("(?<![a-zA-Z])\\d|(?<=\\d)\\d", "\uFFFD"),
                        word.box(),
                        word.direction(),
                        false,
                        word.confidence()))
        .toList();
  }

  private Stream<Box> drawings() {
    return blots.stream()
        .map(ink::onPage)
        .filter(blot -> blot.height() > DRAWING_SIZE && blot.width() > DRAWING_SIZE);
  }

  /**
   * Three or more rules that end alike, with nothing drawn between them. This needs no recognition.
   */
  List<Box> tables() {
    List<Box> level = rules.stream().filter(rule -> rule.width() > TABLE_WIDTH).toList();
    return Frames.joined(
            level,
            (one, other) ->
                Math.abs(one.right() - other.right()) < SAME_END
                    && Math.abs(one.left() - other.left()) < SAME_END
                    && one.grown(TALLEST_ROW).overlaps(other))
        .stream()
        .filter(table -> level.stream().filter(rule -> table.grown(1).holds(rule)).count() >= 3)
        .filter(table -> drawings().noneMatch(drawing -> table.holds(drawing)))
        .collect(Collectors.collectingAndThen(Collectors.toList(), all -> Frames.clusters(all, 0)));
  }
}
