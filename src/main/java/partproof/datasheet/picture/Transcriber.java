package partproof.datasheet.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import partproof.datasheet.layout.Transcript;
import partproof.datasheet.layout.Word;
import partproof.input.picture.Blot;
import partproof.input.picture.Lighting;
import partproof.input.picture.PrintedLine;
import partproof.input.picture.Proofreader;
import partproof.input.picture.Raster;
import partproof.input.picture.Recogniser;
import partproof.input.picture.Rules;
import partproof.input.picture.Strip;
import partproof.input.picture.Tilt;
import partproof.part.Box;

/** Recognises the text and the rules of a scanned page or a pasted table. */
final class Transcriber {

  private static final double LEGIBLE = 0.85;
  private static final double DOUBTFUL_DIGIT = 0.6;
  private static final int INK = 160;

  /** In points. No letter is as large as a drawing. */
  private static final double DRAWING_SIZE = 24;

  private static final double TABLE_WIDTH = 100;
  private static final double SAME_END = 5;
  private static final double TALLEST_ROW = 130;

  private final Ink ink;
  private final int quarters;
  private final Tilt tilt;
  private final Raster text;
  private final List<Box> rules;
  private final List<Strip> blots;

  /** The raster is the ink's, turned anticlockwise by so many quarters. */
  private Transcriber(Ink ink, Raster raster, int quarters, Tilt tilt) {
    this.ink = ink;
    this.quarters = quarters;
    this.tilt = tilt;
    Rules found = new Rules(tilt.straighten(raster), ink.scale());
    rules = found.all().stream().map(ink::onPage).toList();
    text = found.erased();
    blots = Blot.in(text, INK).stream().map(Blot::bounds).toList();
  }

  /** A whole page, which may lie askew, on its side or upside down. */
  static Transcript page(Ink ink) {
    Raster lit = Lighting.even(ink.raster());
    Transcriber page = new Transcriber(ink, lit, 0, Tilt.of(lit));
    List<Strip> strips = RecognisedWords.find(page.text, ink);
    int quarters = page.quartersTurned(strips);
    if (quarters > 0) {
      Raster upright = lit.turned(quarters);
      page = new Transcriber(ink, upright, quarters, Tilt.of(upright));
      strips = RecognisedWords.find(page.text, ink);
    }
    double side = Math.max(ink.box().width(), ink.box().height());
    return page.read(strips, ink.box().union(new Box(0, 0, side, side)));
  }

  static Transcriber ofImage(Ink ink) {
    return new Transcriber(ink, Lighting.even(ink.raster()), 0, Tilt.NONE);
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
        words(Proofreader.read(ink.raster(), strips, List.of()), ink),
        List.of(),
        List.of(),
        UnaryOperator.identity());
  }

  /** How far the page is turned clockwise, to judge by which way a few of its lines read best. */
  private int quartersTurned(List<Strip> strips) {
    List<Strip> level = strips.stream().filter(Transcriber::isLine).toList();
    List<Strip> upright =
        strips.stream().map(strip -> strip.turned(1)).filter(Transcriber::isLine).toList();
    boolean sideways = upright.size() > level.size();
    List<Strip> sample = (sideways ? upright : level).stream().limit(4).toList();
    double forward = legibility(sample);
    boolean backward =
        forward < LEGIBLE
            && legibility(sample.stream().map(strip -> strip.turned(1).turned(1)).toList())
                > forward + 0.1;
    return (sideways ? 1 : 0) + (backward ? 2 : 0);
  }

  private static boolean isLine(Strip strip) {
    return strip.length() > 4 * strip.height() && strip.length() < 25 * strip.height();
  }

  /** Undoes the straightening and the turn. */
  private Box onPage(Box box) {
    if (quarters == 0 && tilt.equals(Tilt.NONE)) {
      return box;
    }
    double width = text.width() / ink.scale();
    double height = text.height() / ink.scale();
    Strip centre =
        new Strip(ink.box().centreX(), ink.box().centreY(), 0, 0, quarters * Math.PI / 2);
    return DoubleStream.of(box.left(), box.right())
        .boxed()
        .flatMap(
            x ->
                DoubleStream.of(box.top(), box.bottom())
                    .mapToObj(y -> tilt.shown(x - width / 2, y - height / 2, height)))
        .map(corner -> centre.point(corner.getX(), corner.getY()))
        .map(corner -> new Box(corner.getX(), corner.getY(), corner.getX(), corner.getY()))
        .reduce(Box::union)
        .orElseThrow();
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
        words(lines, ink),
        rules.stream().filter(rule -> area.holds(rule)).toList(),
        drawings().filter(drawing -> area.holds(drawing)).toList(),
        this::onPage);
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
        .filter(
            table ->
                drawings()
                    .noneMatch(drawing -> table.holds(drawing) && drawing.width() <= table.width()))
        .collect(Collectors.collectingAndThen(Collectors.toList(), all -> Frames.clusters(all, 0)));
  }
}
