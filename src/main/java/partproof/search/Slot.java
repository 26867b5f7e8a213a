package partproof.search;

/** One bound of one parameter, or its text. */
public record Slot(String key, Bound bound) {
  @Override
  public String toString() {
    return bound == Bound.TEXT ? key : key + "." + bound.label();
  }
}
