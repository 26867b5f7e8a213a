package partproof.part;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text as printed, where, and whose it is. From prose it is a short excerpt. */
public record Evidence(Place place, String text, Credit credit) {
  /** From the part's own sheet. */
  public Evidence(Place place, String text) {
    this(place, text, Credit.SHEET);
  }

  /** {@code page 3} in the sheet; anything else names its kind and source. May be empty. */
  public String where() {
    return credit.equals(Credit.SHEET) ? place.describe() : heading();
  }

  /** {@code Sheet, page 3: 0.3 ±0.05 us}. */
  public String cite() {
    return heading() + ": " + text;
  }

  private String heading() {
    return Stream.of(credit.origin().heading(), credit.source(), place.describe())
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
