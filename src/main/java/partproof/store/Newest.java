package partproof.store;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.part.Part;

/** Which revision a bare part number means. */
public final class Newest {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("((?:19|20)\\d\\d)(?:\\D{0,3}(\\d{1,2})(?:\\D{0,3}(\\d{1,2}))?)?\\D*");

  /** The order of shipped revisions: those without a date, then the oldest first, then by label. */
  static final Comparator<Part> BY_DATE =
      Comparator.comparingInt(Newest::date).thenComparing(Part::revision);

  private Newest() {}

  /**
   * The newest by sheet date. Where dates cannot tell, the later in the list.
   *
   * @param revisions as {@link Catalogue#revisions(String)} gives them; not empty
   */
  public static Part of(List<Part> revisions) {
    int latest = revisions.stream().mapToInt(Newest::date).max().orElseThrow();
    return revisions.stream()
        .filter(part -> date(part) == latest || date(part) == 0)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** As the number YYYYMMDD, with zeros for what the sheet does not give. */
  private static int date(Part part) {
    Matcher date = YEAR_FIRST.matcher(part.sheet().value("date").orElse(""));
    int number = 0;
    if (date.matches()) {
      for (int group = 1; group <= 3; group++) {
        number =
            number * 100 + Integer.parseInt(Objects.requireNonNullElse(date.group(group), "0"));
      }
    }
    return number;
  }
}
