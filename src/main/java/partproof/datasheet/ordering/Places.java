package partproof.datasheet.ordering;

import java.util.Objects;
import java.util.regex.Pattern;
import partproof.datasheet.prose.Passage;
import partproof.part.Evidence;
import partproof.part.Place;

/** Where things stand, in pages, whatever the sheet's format. */
final class Places {
  private static final int LINES_A_PAGE = 80;
  private static final Pattern ALL = Pattern.compile("(?s).*");

  private Places() {}

  static int page(Place place) {
    Integer line = place.line();
    return Objects.requireNonNullElse(place.page(), line == null ? 1 : 1 + line / LINES_A_PAGE);
  }

  static Evidence quote(Passage passage) {
    return passage.quote(ALL.matcher(passage.text()).results().findFirst().orElseThrow());
  }
}
