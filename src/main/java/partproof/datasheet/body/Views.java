package partproof.datasheet.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Word;
import partproof.datasheet.prose.Phrase;
import partproof.part.Box;

/** Tells from a drawing's captions which way each of its views looks at the part. */
final class Views {
  enum View {
    /** Of the pads on the board, and not of the part. */
    LAND,
    TOP,
    BOTTOM,
    SIDE,
    /** It stands between two captions that differ. */
    DOUBTFUL
  }

  private static final Map<View, Phrase> NAMES = new EnumMap<>(View.class);

  static {
    for (View view : List.of(View.LAND, View.TOP, View.BOTTOM, View.SIDE)) {
      NAMES.put(
          view,
          Words.of(Views.class).compile("{view." + view.name().toLowerCase(Locale.ROOT) + "}"));
    }
  }

  private static final Phrase HEADING = Words.of(Views.class).compile("{heading}");

  /** In points: dimensions and labels stand between a body and its caption. */
  private static final double REACH = 45;

  private static final double WORD_GAP_EM = 0.9;

  private record Line(String text, Box box) {}

  private final List<Line> lines = new ArrayList<>();

  Views(List<Word> words) {
    words.stream()
        .filter(word -> word.direction() == Word.Direction.RIGHT)
        .sorted(Comparator.comparingDouble(word -> word.box().left()))
        .forEach(this::add);
  }

  private void add(Word word) {
    Box box = word.box();
    String text = FoldedText.of(word.text());
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (Math.abs(line.box.centreY() - box.centreY()) < box.height() * 0.4
          && box.left() - line.box.right() < box.height() * WORD_GAP_EM) {
        lines.set(i, new Line(line.text + text, line.box.union(box)));
        return;
      }
    }
    lines.add(new Line(text, box));
  }

  /** Whether any of its lines has these words, which are written without spaces. */
  boolean say(Phrase words) {
    return lines.stream().anyMatch(line -> words.isIn(line.text));
  }

  /** Empty if the body in this box has no caption. */
  Optional<View> of(Box body) {
    List<Line> captions =
        lines.stream()
            .filter(
                line ->
                    named(line).isPresent()
                        && gap(line, body) < REACH
                        && !isOverAHeading(line, body))
            .filter(
                line ->
                    Math.abs(line.box.centreX() - body.centreX())
                        < Math.max(body.width(), line.box.width()) * 0.6)
            .sorted(Comparator.comparingDouble(line -> gap(line, body)))
            .toList();
    if (captions.isEmpty()) {
      return Optional.empty();
    }
    Line nearest = captions.get(0);
    return captions.stream()
            .anyMatch(
                other ->
                    !named(other).equals(named(nearest))
                        && gap(other, body) < 2 * gap(nearest, body) + 5)
        ? Optional.of(View.DOUBTFUL)
        : named(nearest);
  }

  /** Then it belongs to the section before. */
  private boolean isOverAHeading(Line caption, Box body) {
    return lines.stream()
        .anyMatch(
            line ->
                line.box.top() > caption.box.centreY()
                    && line.box.top() < body.top()
                    && HEADING.isIn(line.text));
  }

  private static Optional<View> named(Line line) {
    return NAMES.entrySet().stream()
        .filter(view -> view.getValue().isIn(line.text))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static double gap(Line line, Box body) {
    return Math.max(0, Math.max(body.top() - line.box.bottom(), line.box.top() - body.bottom()));
  }
}
