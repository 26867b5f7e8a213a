package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import partproof.datasheet.layout.Word;
import partproof.part.Box;

/**
 * Puts back the pin numbers that recognition lost or misread, where the others leave no doubt: they
 * count at an even pitch, and each with the one across the body makes the same sum.
 */
final class LostNumbers {
  private static final int MAX_NUMBERS = 120;
  private static final double MIN_SHARE_READ = 0.6;
  private static final double SURE = 0.98;
  private static final double MAX_PITCH_EM = 8;
  private static final double MAX_WIDTH_EM = 30;

  /** Numbers that count up along a line: where one of them stands, and the step to the next. */
  private record Run(Word anchor, Heading heading, double pitch, List<Word> read) {
    Box place(int number) {
      double step = (number - value(anchor)) * pitch;
      double way = heading == Heading.DOWN || heading == Heading.RIGHT ? step : -step;
      double x = heading.isLevel() ? way : 0;
      double y = heading.isLevel() ? 0 : way;
      Box box = anchor.box();
      return new Box(box.left() + x, box.top() + y, box.right() + x, box.bottom() + y);
    }

    boolean isAt(int number, Word word) {
      Box place = place(number);
      return Math.abs(heading.step(place, word.box())) < Math.min(pitch * 0.3, size(anchor) * 0.7)
          && Math.abs(heading.turned(1).step(place, word.box())) < size(anchor) * 0.6;
    }

    int first() {
      return read.stream().mapToInt(LostNumbers::value).min().orElseThrow();
    }

    int last() {
      return read.stream().mapToInt(LostNumbers::value).max().orElseThrow();
    }
  }

  private final List<Word> words;

  private LostNumbers(List<Word> words) {
    this.words = new ArrayList<>(words);
  }

  static List<Word> restored(List<Word> words) {
    List<Word> numbers = words.stream().filter(word -> value(word) > 0).toList();
    if (numbers.size() > MAX_NUMBERS) {
      return words;
    }
    LostNumbers lost = new LostNumbers(words);
    List<Run> runs = runs(numbers);
    for (Run run : runs) {
      if (run.read.size() > 2 && isMostlyRead(run.read.size(), run.last() - run.first() + 1)) {
        lost.fill(run, run.first(), run.last());
      }
      runs.forEach(other -> lost.fillSides(run, other));
    }
    return lost.words;
  }

  /** The longest first; no number is in two. */
  private static List<Run> runs(List<Word> numbers) {
    List<Run> all = new ArrayList<>();
    for (Word one : numbers) {
      for (Word other : numbers) {
        run(one, other, numbers).ifPresent(all::add);
      }
    }
    all.sort(
        Comparator.comparingInt((Run run) -> -run.read.size()).thenComparingDouble(Run::pitch));
    List<Run> kept = new ArrayList<>();
    for (Run run : all) {
      if (kept.stream().noneMatch(longer -> run.read.stream().anyMatch(longer.read::contains))) {
        kept.add(run);
      }
    }
    return kept;
  }

  private static Optional<Run> run(Word one, Word other, List<Word> numbers) {
    int steps = value(other) - value(one);
    for (Heading heading : Heading.values()) {
      double pitch = heading.step(one.box(), other.box()) / steps;
      Run line = new Run(one, heading, pitch, List.of());
      if (steps > 0
          && pitch > size(one) * 0.6
          && pitch < size(one) * MAX_PITCH_EM
          && line.isAt(value(other), other)) {
        return Optional.of(
            new Run(
                one,
                heading,
                pitch,
                numbers.stream().filter(word -> line.isAt(value(word), word)).toList()));
      }
    }
    return Optional.empty();
  }

  private void fillSides(Run low, Run high) {
    if (high.heading != low.heading.turned(2)
        || Math.abs(high.pitch - low.pitch) > low.pitch * 0.1
        || Heading.distance(low.anchor.box(), high.anchor.box())
            > size(low.anchor) * MAX_WIDTH_EM) {
      return;
    }
    double behind = low.heading.step(low.place(1), high.anchor.box()) / low.pitch;
    int count = value(high.anchor) + (int) Math.round(behind);
    if (Math.abs(behind - Math.round(behind)) < 0.25
        && count % 2 == 0
        && low.last() <= count / 2
        && high.first() > count / 2
        && high.last() <= count
        && isMostlyRead(low.read.size() + high.read.size(), count)) {
      fill(low, 1, count / 2);
      fill(high, count / 2 + 1, count);
    }
  }

  /**
   * A number that was surely read as another stays and breaks the ring, as does a name that covers
   * one.
   */
  private void fill(Run run, int from, int to) {
    IntStream.rangeClosed(from, to)
        .forEach(
            number -> {
              List<Word> there = words.stream().filter(word -> run.isAt(number, word)).toList();
              Box place = run.place(number);
              if (there.stream().noneMatch(word -> value(word) == number || isSure(word, from, to))
                  && words.stream()
                      .noneMatch(
                          word ->
                              word.text().length() > 2
                                  && word.box().contains(place.centreX(), place.centreY()))) {
                words.removeAll(there);
                words.add(
                    new Word(String.valueOf(number), place, run.anchor.direction(), false, 0.5));
              }
            });
  }

  private static boolean isSure(Word word, int from, int to) {
    return word.confidence() > SURE && value(word) >= from && value(word) <= to;
  }

  private static boolean isMostlyRead(int read, int count) {
    return read >= count * MIN_SHARE_READ;
  }

  private static int value(Word word) {
    return word.text().matches("[1-9]\\d?") ? Integer.parseInt(word.text()) : 0;
  }

  private static double size(Word word) {
    return word.direction().upright(word.box()).height();
  }
}
