package partproof.part;

import java.util.List;
import partproof.text.Message;
import partproof.text.Text;

/** The text as printed, where, and whose it is. From prose it is a short excerpt. */
public record Evidence(Place place, String text, Credit credit) {
  /** From the part's own sheet. */
  public Evidence(Place place, String text) {
    this(place, text, Credit.SHEET);
  }

  /** {@code page 3} in the sheet; anything else names its kind and source. */
  public String where() {
    return isFromSheet() ? place.describe() : heading();
  }

  /** {@code Sheet, page 3: 0.3 ±0.05 us}. */
  public String cite() {
    return heading() + ": " + text;
  }

  public boolean isFromSheet() {
    return credit.equals(Credit.SHEET) && !isUncredited();
  }

  /** All that a sheet says has a place in it, so this was typed or measured. */
  boolean isUncredited() {
    return credit.equals(Credit.SHEET) && place.equals(Place.NOWHERE);
  }

  private String heading() {
    if (isUncredited()) {
      // A filed report never changes, and may not say whose value it was.
      return Text.of("part:evidence.typed_measured");
    }
    return Message.list(List.of(credit.origin().heading(), credit.source(), place.describe()))
        .text();
  }
}
