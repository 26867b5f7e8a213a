package partproof.board.bom;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import partproof.part.DataFile;

/** The colours that a text gives an LED, by the words of {@code colours.tsv}. */
final class Colours {
  private static final List<Pattern> WORDS =
      DataFile.rows(Colours.class, "colours.tsv").stream()
          .map(
              row ->
                  Pattern.compile(
                      "(?:(?<![A-Z])|(?<=LED)|(?=\\P{ASCII}))(?:"
                          + row.get(1)
                          + ")(?:(?![A-Z])|(?=LED)|(?<=\\P{ASCII}))"))
          .toList();

  private Colours() {}

  /** Whether both name a colour, and they share none. */
  static boolean clash(String one, String other) {
    List<Pattern> these = in(one);
    List<Pattern> those = in(other);
    return !these.isEmpty() && !those.isEmpty() && Collections.disjoint(these, those);
  }

  private static List<Pattern> in(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    return WORDS.stream().filter(word -> word.matcher(upper).find()).toList();
  }
}
