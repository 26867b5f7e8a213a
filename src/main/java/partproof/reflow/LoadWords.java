package partproof.reflow;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.part.DataFile;

/** The patterns of {@code load-words.tsv}. */
final class LoadWords {
  private static final Map<String, Pattern> PATTERNS =
      DataFile.rows(LoadWords.class, "load-words.tsv").stream()
          .collect(Collectors.toMap(row -> row.get(0), row -> Pattern.compile(row.get(1))));

  private LoadWords() {}

  static boolean found(String name, String text) {
    return pattern(name).matcher(text.toUpperCase(Locale.ROOT)).find();
  }

  /** False if there are none. */
  static boolean designate(String name, List<String> designators) {
    Pattern pattern = pattern(name + ".designator");
    return !designators.isEmpty()
        && designators.stream()
            .map(each -> each.replaceAll(".*:|#\\d+$", "").toUpperCase(Locale.ROOT))
            .allMatch(pattern.asMatchPredicate());
  }

  private static Pattern pattern(String name) {
    return Objects.requireNonNull(PATTERNS.get(name));
  }
}
