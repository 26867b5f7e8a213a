package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Word;
import partproof.datasheet.prose.Phrase;
import partproof.part.Box;

/** Words that stand together in one line of a picture. */
record Label(List<Word> words, Box box) {
  /** In heights of the text, as are the other distances. */
  private static final double WORD_GAP = 1.1;

  private static final double WIDE_GAP = 2.5;
  private static final double LINE_GAP = 0.9;

  private static final double SIZE_RATIO = 1.8;

  private static final Words WORDS = Words.of(Label.class);

  /** An axis's tick is no part of the level beside it. */
  private static final Phrase TICK = WORDS.compile("\\d{2,3}");

  private static final Phrase LEVEL = WORDS.compile("\\d{3}\\D*");

  /** Without its limit or unit, a figure would mean something else. */
  private static final Phrase NEEDS_NEXT =
      WORDS.compile("(?:{over}|{under}|than|^more|^less|[~至])$");

  private static final Phrase NEEDS_LAST = WORDS.compile("^(?:sec|{most}|{least}|than|[~至])");

  static List<Label> of(List<Word> words) {
    List<Label> labels = new ArrayList<>();
    for (Word word : words.stream().sorted(Comparator.comparing(w -> upright(w).left())).toList()) {
      Label next = new Label(List.of(word), word.box());
      Label before =
          labels.stream()
              .filter(label -> label.runsInto(word))
              .min(Comparator.comparing(l -> Math.abs(l.box.centreY() - word.box().centreY())))
              .orElse(null);
      if (before == null) {
        labels.add(next);
      } else {
        labels.set(labels.indexOf(before), before.then(word));
      }
    }
    return labels;
  }

  String printed() {
    return words.stream().map(Word::text).collect(Collectors.joining(" "));
  }

  boolean isRecognised() {
    return words.stream().anyMatch(Word::recognised);
  }

  /** Folded, with spaces only between digits, since recognition loses and invents the others. */
  String tight() {
    return FoldedText.of(printed()).replaceAll("(?<!\\d) | (?!\\d)", "");
  }

  boolean spans(double x) {
    return box.contains(x, box.centreY());
  }

  /** Whether {@code other} is the next line of the same note. */
  boolean isOver(Label other) {
    double shared =
        Math.min(box.right(), other.box.right()) - Math.max(box.left(), other.box.left());
    double height = Math.min(box.height(), other.box.height());
    return other.box.centreY() - box.centreY() > height / 2
        && other.box.top() - box.bottom() < LINE_GAP * height
        && shared > Math.min(box.width(), other.box.width()) / 2;
  }

  private boolean runsInto(Word next) {
    Word last = words.get(words.size() - 1);
    Box before = upright(last);
    Box after = upright(next);
    double height = Math.max(before.height(), after.height());
    boolean inLine =
        last.direction() == next.direction()
            && Math.abs(after.centreY() - before.centreY()) < height / 2
            // A slanted word's box is tall, and would join the lines on either side of it.
            && (!next.recognised()
                || height < SIZE_RATIO * Math.min(before.height(), after.height()));
    if (!inLine || (TICK.is(printed()) && LEVEL.is(next.text()))) {
      return false;
    }
    boolean belongs =
        NEEDS_NEXT.isIn(FoldedText.of(last.text())) || NEEDS_LAST.isIn(FoldedText.of(next.text()));
    return after.left() - before.right() < height * (belongs ? WIDE_GAP : WORD_GAP);
  }

  private static Box upright(Word word) {
    return word.direction().upright(word.box());
  }

  private Label then(Word word) {
    List<Word> longer = new ArrayList<>(words);
    longer.add(word);
    return new Label(longer, box.union(word.box()));
  }
}
