package partproof.datasheet.layout.office;

import java.util.List;
import java.util.regex.Pattern;
import partproof.datasheet.layout.Cell;
import partproof.input.office.Emphasis;
import partproof.part.Place;

/** A cell or paragraph that still has its line breaks. A merged cell is equal in all its slots. */
record PlacedText(String text, Emphasis emphasis, String place) {
  private static final Pattern SPACE = Pattern.compile("[\\h\\s]+");

  /** Starts with a number, as a value does and a column's name does not. */
  private static final Pattern FIGURE = Pattern.compile("[-+−±<>≤≥＜＞ ]*\\.?\\d");

  static final PlacedText NONE = new PlacedText("", Emphasis.PLAIN, "");

  PlacedText {
    text = SPACE.matcher(text).matches() ? "" : text.strip();
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isFigure() {
    return isFigure(text);
  }

  static boolean isFigure(String text) {
    return FIGURE.matcher(text).lookingAt();
  }

  List<String> lines() {
    return text.lines().map(PlacedText::tidy).filter(line -> !line.isEmpty()).toList();
  }

  PlacedText with(String otherText) {
    return new PlacedText(otherText, emphasis, place);
  }

  Cell cell() {
    return new Cell(tidy(text), Place.cell(place));
  }

  private static String tidy(String text) {
    return SPACE.matcher(text).replaceAll(" ").strip();
  }
}
