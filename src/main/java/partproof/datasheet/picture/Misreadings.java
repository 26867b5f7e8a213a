package partproof.datasheet.picture;

import java.util.List;
import java.util.regex.Pattern;
import partproof.part.DataFile;

/** Mends the recogniser's known misreadings, from {@code misreadings.tsv}. */
final class Misreadings {
  private record Rule(Pattern misread, String printed) {}

  private static final List<Rule> RULES =
      DataFile.rows(Misreadings.class, "misreadings.tsv").stream()
          .map(row -> new Rule(Pattern.compile(row.get(0)), row.get(1).replace("()", "")))
          .toList();

  private Misreadings() {}

  /** The words of one line, each mended. */
  static List<String> mended(List<String> words) {
    String line = String.join(" ", words);
    for (Rule rule : RULES) {
      line = rule.misread.matcher(line).replaceAll(rule.printed);
    }
    return List.of(line.split(" ", -1));
  }
}
