package partproof.input.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.input.picture.LineInk.Run;
import partproof.input.picture.Models.Step;
import partproof.input.picture.PrintedLine.Letter;

/** Reads one line. The model drops most spaces and gives no sizes, so the ink is measured. */
final class LineReader {
  private static final int MAX_PIXELS = 4000;

  private static final double WORD_GAP_EM = 0.2;
  private static final double WIDE_GAP_EM = 0.38;
  private static final double SOME_SPACE = 0.02;
  private static final double CAPITAL_EM = 0.72;
  private static final double CHINESE_EM = 0.92;
  private static final Pattern CAPITAL_HIGH = Pattern.compile("[A-PR-Z\\dbdfhkl]");
  private static final Pattern WITHIN_NUMBER = Pattern.compile("[\\d.]{2}");

  private record Guess(String text, int pixel, double confidence, double spaceBefore) {
    boolean isWide() {
      return text.charAt(0) >= '⺀';
    }
  }

  /** The size of type and its baseline, in pixels of the scaled line. */
  private record Type(double em, double baseline) {}

  private final Strip strip;
  private final double stretch;
  private final int width;
  private final LineInk ink;
  private final List<Guess> guesses;

  private LineReader(Raster picture, Strip strip, double stretch) {
    this.stretch = stretch;
    this.strip = strip;
    int steps =
        (int)
            Math.round(
                stretch
                    * strip.length()
                    / strip.height()
                    * Models.LINE_PIXELS
                    / Models.STEP_PIXELS);
    width = Math.min(MAX_PIXELS, Math.max(2, steps) * Models.STEP_PIXELS);
    Raster line = picture.cut(strip, width, Models.LINE_PIXELS);
    ink = new LineInk(line);
    guesses = guesses(Models.steps(line));
  }

  static Optional<PrintedLine> read(Raster picture, Strip strip) {
    return read(picture, strip, 1);
  }

  static Optional<PrintedLine> read(Raster picture, Strip strip, double stretch) {
    LineReader reader = new LineReader(picture, strip, stretch);
    return reader.guesses.isEmpty() ? Optional.empty() : Optional.of(reader.line());
  }

  private PrintedLine line() {
    List<Run> columns = columns();
    Type type = type(columns);
    List<Letter> letters = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i++) {
      Guess guess = guesses.get(i);
      Run own = columns.get(i);
      boolean spaced =
          i > 0
              && isSpace(
                  guesses.get(i - 1),
                  (own.from() - columns.get(i - 1).to()) / stretch / type.em,
                  guess);
      letters.add(
          new Letter(guess.text, along(own.from()), along(own.to()), guess.confidence, spaced));
    }
    double scale = strip.height() / Models.LINE_PIXELS;
    double middle = type.baseline - type.em * PrintedLine.MIDDLE_EM - Models.LINE_PIXELS / 2.0;
    return new PrintedLine(
        strip.part(0, middle * scale, strip.length(), type.em * PrintedLine.HEIGHT_EM * scale),
        letters);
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

  /** Each letter reaches to the widest gap between it and the next. */
  private List<Run> columns() {
    List<Run> columns = new ArrayList<>();
    int first = guesses.get(0).pixel;
    int start = Math.max(0, first - reach(guesses.get(0)));
    int from = widestGap(start, first, start).to();
    for (int i = 0; i < guesses.size(); i++) {
      int pixel = guesses.get(i).pixel;
      boolean last = i + 1 == guesses.size();
      int next = last ? Math.min(width, pixel + reach(guesses.get(i))) : guesses.get(i + 1).pixel;
      Run gap = widestGap(pixel, next, last ? next : (pixel + next) / 2);
      columns.add(new Run(from, Math.max(from + 1, gap.from())));
      from = gap.to();
    }
    return columns;
  }

  private static int reach(Guess guess) {
    return Models.LINE_PIXELS / (guess.isWide() ? 2 : 3);
  }

  private Run widestGap(int from, int to, int otherwise) {
    return ink.gaps(from, to).stream()
        .max(Comparator.comparingInt(Run::size))
        .orElse(new Run(otherwise, otherwise));
  }

  /** Taken from the taller of its capitals and digits, since others may be subscripts. */
  private Type type(List<Run> columns) {
    List<Type> measured = new ArrayList<>();
    for (int i = 0; i < guesses.size(); i++) {
      String text = guesses.get(i).text;
      if (CAPITAL_HIGH.matcher(text).matches()) {
        Run rows = ink.rows(columns.get(i), 1);
        measured.add(new Type(rows.size() / CAPITAL_EM, rows.to()));
      } else if (Character.isIdeographic(text.charAt(0))) {
        Run rows = ink.rows(columns.get(i), 4);
        measured.add(new Type(rows.size() / CHINESE_EM, rows.to() - rows.size() * 0.1));
      }
    }
    measured.removeIf(
        type -> type.em < Models.LINE_PIXELS / 3.0 || type.em > Models.LINE_PIXELS * 1.3);
    measured.sort(Comparator.comparingDouble(Type::em));
    return measured.isEmpty()
        ? new Type(Models.LINE_PIXELS * 0.8, Models.LINE_PIXELS * 0.75)
        : measured.get(measured.size() * (measured.size() < 5 ? 9 : 7) / 10);
  }

  private static boolean isSpace(Guess left, double gapEm, Guess right) {
    boolean hinted = right.spaceBefore > SOME_SPACE;
    // A narrow 1 or a point leaves a gap within a number.
    if (WITHIN_NUMBER.matcher(left.text + right.text).matches()
        || (left.isWide() && right.isWide())) {
      return gapEm >= WIDE_GAP_EM * (hinted ? 0.9 : 1.5);
    }
    return right.spaceBefore > 0.5 || gapEm >= (hinted ? WORD_GAP_EM : WIDE_GAP_EM);
  }

  private double along(int pixel) {
    return ((double) pixel / width - 0.5) * strip.length();
  }
}
