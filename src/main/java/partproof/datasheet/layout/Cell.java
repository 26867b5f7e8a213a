package partproof.datasheet.layout;

import partproof.part.Place;

/** A table cell or a line of a paragraph, without markup. */
public record Cell(String text, Place place) {
  public boolean isEmpty() {
    return text.isEmpty();
  }
}
