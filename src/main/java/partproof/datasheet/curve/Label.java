package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.layout.Word;
import partproof.part.Box;

/** Words that stand together in one line of a picture. */
record Label(List<Word> words, Box box) {
  /** In heights of the text, as are the other distances. */
  private static final double WORD_GAP = 0.9;

  private static final double UNIT_GAP = 2.5;
  private static final double LINE_GAP = 0.9;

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
    double gap = (after.left() - before.right()) / height;
    boolean endsInDigit = last.text().matches(".*\\d");
    if (last.direction() != next.direction()
        || Math.abs(after.centreY() - before.centreY()) > height / 2
        // An axis's tick is no part of the label beside it.
        || (printed().matches("\\d{2,3}") && next.text().matches("\\d{3}\\D*"))) {
      return false;
    }
    return gap < (endsInDigit && next.text().matches("(?i)(?:sec|max).*") ? UNIT_GAP : WORD_GAP);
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
