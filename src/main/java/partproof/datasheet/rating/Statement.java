package partproof.datasheet.rating;

import java.util.List;
import partproof.datasheet.extract.Section;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Row;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Reading;

/**
 * What one table row says, before it is weighed against the sheet's other rows.
 *
 * @param key what the row by itself seems to be; empty for a voltage of no known kind
 * @param words its descriptive cells and conditions, as printed
 * @param label its descriptive cells, folded and without spaces
 * @param follows the supply that its figures follow, such as {@code vcca}; else empty
 */
public record Statement(
    String key,
    Reading reading,
    String variant,
    Section section,
    List<String> words,
    String label,
    String follows,
    Row row) {

  boolean is(Key other) {
    return key.equals(other.id());
  }

  boolean says(Phrase phrase) {
    return phrase.isIn(label);
  }

  boolean isRating() {
    return section.kind() == Section.Kind.RATINGS;
  }

  Bounds bounds() {
    return reading.bounds();
  }

  boolean isRange() {
    return bounds().min() != null && bounds().max() != null;
  }

  Statement with(Bounds bounds) {
    return with(reading.withBounds(bounds));
  }

  /** With one more condition, before its others. */
  Statement under(String condition) {
    String others = reading.conditions();
    return with(reading.under(others.isEmpty() ? condition : condition + "; " + others));
  }

  private Statement with(Reading other) {
    return new Statement(key, other, variant, section, words, label, follows, row);
  }
}
