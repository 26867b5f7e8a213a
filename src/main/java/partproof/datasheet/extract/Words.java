package partproof.datasheet.extract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.datasheet.prose.Phrase;
import partproof.part.DataFile;

/** The Chinese and English words for each idea, from {@code words.tsv}. They match folded text. */
public final class Words {
  private static final Pattern REFERENCE = Pattern.compile("(?<!\\\\p)\\{([a-z][a-z_.]+)}");

  /** Before JDK 19, {@code \b} sees no edge between a Latin word and a Chinese character. */
  private static final String WORD_EDGE = "(?:(?<![a-z\\d])(?=[a-z\\d])|(?<=[a-z\\d])(?![a-z\\d]))";

  private static final Map<String, String> WORDS = new HashMap<>();

  static {
    for (List<String> row : DataFile.rows(Words.class, "words.tsv")) {
      WORDS.merge(row.get(0), expand(row.get(1)), (known, more) -> known + "|" + more);
    }
  }

  private Words() {}

  /** Compiles a regular expression in which {@code {name}} stands for the words of that name. */
  public static Phrase phrase(String template) {
    return new Phrase(Pattern.compile(expand(template).replace("\\b", WORD_EDGE)));
  }

  private static String expand(String template) {
    return REFERENCE
        .matcher(template)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    "(?:" + Objects.requireNonNull(WORDS.get(name.group(1)), name.group()) + ")"));
  }
}
