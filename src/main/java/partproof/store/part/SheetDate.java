package partproof.store.part;

import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.part.Key;
import partproof.part.Part;

/** The date that a sheet gives itself. */
final class SheetDate {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("((?:19|20)\\d\\d)(?:\\D{0,3}(\\d{1,2})(?:\\D{0,3}(\\d{1,2}))?)?\\D*");

  /** The order of shipped revisions: those without a date, then the oldest first, then by label. */
  static final Comparator<Part> OLDEST_FIRST =
      Comparator.<Part, int[]>comparing(SheetDate::of, Arrays::compare)
          .thenComparing(Part::revision);

  private SheetDate() {}

  /** Year, month and day, as far as the sheet gives them; empty if it has no date. */
  static int[] of(Part part) {
    Matcher date = YEAR_FIRST.matcher(part.sheet().value(Key.DATE).orElse(""));
    return date.matches()
        ? IntStream.rangeClosed(1, 3)
            .filter(group -> date.group(group) != null)
            .map(group -> Integer.parseInt(date.group(group)))
            .toArray()
        : new int[0];
  }

  /** By what both dates give, so that 2021 is neither before nor after 2021-03. */
  static int compare(int[] one, int[] other) {
    int both = Math.min(one.length, other.length);
    return Arrays.compare(one, 0, both, other, 0, both);
  }
}
