package partproof.input.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import partproof.input.picture.Models.Step;
import partproof.input.picture.PrintedLine.Letter;

/** Reads one line. The model drops most spaces, so the gaps are measured in the ink. */
final class LineReader {
  private static final int MAX_PIXELS = 4000;

  /** In pixels of the scaled line, where a letter is about 36 high. */
  private static final int WIDE_GAP = 15;

  private static final int WORD_GAP = 8;
  private static final double SOME_SPACE = 0.02;

  private record Guess(String text, int pixel, double confidence, double spaceBefore) {}

  private record Gap(int from, int to) {
    int width() {
      return to - from;
    }
  }

  private final Strip strip;
  private final Raster line;
  private final boolean[] inked;

  private LineReader(Raster picture, Strip strip) {
    this.strip = strip;
    int steps =
        (int) Math.round(strip.length() / strip.height() * Models.LINE_PIXELS / Models.STEP_PIXELS);
    line =
        picture.cut(
            strip,
            Math.min(MAX_PIXELS, Math.max(2, steps) * Models.STEP_PIXELS),
            Models.LINE_PIXELS);
    inked = inkedColumns(line);
  }

  static Optional<PrintedLine> read(Raster picture, Strip strip) {
    return new LineReader(picture, strip).read();
  }

  private Optional<PrintedLine> read() {
    List<Guess> guesses = guesses(Models.steps(line));
    List<Letter> letters = new ArrayList<>();
    Gap before = new Gap(0, 0);
    for (int i = 0; i < guesses.size(); i++) {
      Guess guess = guesses.get(i);
      boolean last = i + 1 == guesses.size();
      int reach = Models.LINE_PIXELS / (isWide(guess) ? 2 : 3);
      Gap after =
          widestGap(
              guess.pixel,
              last ? Math.min(line.width(), guess.pixel + reach) : guesses.get(i + 1).pixel,
              last);
      int from =
          i == 0 ? widestGap(Math.max(0, guess.pixel - reach), guess.pixel, false).to : before.to;
      boolean spaced = i > 0 && isSpace(guesses.get(i - 1), before, guess);
      letters.add(
          new Letter(
              guess.text,
              along(from),
              along(Math.max(from + 1, after.from)),
              guess.confidence,
              spaced));
      before = after;
    }
    return letters.isEmpty() ? Optional.empty() : Optional.of(new PrintedLine(strip, letters));
  }

  private static List<Guess> guesses(List<Step> steps) {
    List<Guess> guesses = new ArrayList<>();
    double space = 0;
    for (int from = 0, to = 1; from < steps.size(); from = to++) {
      String text = steps.get(from).text();
      while (to < steps.size() && steps.get(to).text().equals(text)) {
        to++;
      }
      double confidence = 0;
      for (Step step : steps.subList(from, to)) {
        confidence = Math.max(confidence, step.confidence());
        space = Math.max(space, step.space());
      }
      if (!text.isBlank()) {
        guesses.add(new Guess(text, (from + to) * Models.STEP_PIXELS / 2, confidence, space));
        space = 0;
      }
    }
    return guesses;
  }

  private static boolean isSpace(Guess left, Gap gap, Guess right) {
    // A narrow 1 or a point leaves a gap within a number.
    if ((left.text + right.text).matches("[\\d.]{2}") || (isWide(left) && isWide(right))) {
      return gap.width() >= WIDE_GAP * (right.spaceBefore > SOME_SPACE ? 0.8 : 1.5);
    }
    return right.spaceBefore > 0.5
        || gap.width() >= (right.spaceBefore > SOME_SPACE ? WORD_GAP : WIDE_GAP);
  }

  private static boolean isWide(Guess guess) {
    return guess.text.charAt(0) >= '⺀' || guess.text.equals("℃");
  }

  /** The widest run of blank columns. Letters that touch part in the middle, or at the end. */
  private Gap widestGap(int from, int to, boolean orEnd) {
    int parting = orEnd ? to : (from + to) / 2;
    Gap widest = new Gap(parting, parting);
    for (int start = from, x = from; x < to; x++) {
      if (inked[x]) {
        start = x + 1;
      } else if (x + 1 - start > widest.width()) {
        widest = new Gap(start, x + 1);
      }
    }
    return widest;
  }

  private double along(int pixel) {
    return ((double) pixel / line.width() - 0.5) * strip.length();
  }

  /** Rules and the next lines' letters reach into the margins, so only the middle rows count. */
  private static boolean[] inkedColumns(Raster line) {
    int margin = line.height() / 6;
    int[] counts = new int[Raster.WHITE + 1];
    for (byte shade : line.pixels()) {
      counts[shade & 255]++;
    }
    int paper = percentile(counts, line.pixels().length / 2);
    int contrast =
        Math.max(
            paper - percentile(counts, line.pixels().length / 50),
            percentile(counts, line.pixels().length * 49 / 50) - paper);
    boolean[] inked = new boolean[line.width()];
    for (int y = margin; y < line.height() - margin; y++) {
      for (int x = 0; x < inked.length; x++) {
        inked[x] |= Math.abs(line.at(x, y) - paper) > contrast * 0.45;
      }
    }
    return inked;
  }

  private static int percentile(int[] counts, int darker) {
    int shade = 0;
    for (int sum = counts[0]; sum <= darker; sum += counts[shade]) {
      shade++;
    }
    return shade;
  }
}
