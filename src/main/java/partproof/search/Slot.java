package partproof.search;

import partproof.part.Key;

/** One bound of one parameter, or its text. */
public record Slot(String key, Bound bound) {
  Slot(Key key, Bound bound) {
    this(key.id(), bound);
  }

  @Override
  public String toString() {
    return bound == Bound.TEXT ? key : key + "." + bound.label();
  }
}
