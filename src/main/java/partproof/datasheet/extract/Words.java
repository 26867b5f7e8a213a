package partproof.datasheet.extract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.datasheet.prose.Phrase;
import partproof.part.DataFile;

/** The Chinese and English words for each idea, from {@code words.tsv}. They match folded text. */
public final class Words {
  private static final Pattern REFERENCE = Pattern.compile("(?<!\\\\p)\\{([a-z][a-z_.]+)}");

  /** Before JDK 19, {@code \b} sees no edge between a Latin word and a Chinese character. */
  private static final String WORD_EDGE = "(?:(?<![a-z\\d])(?=[a-z\\d])|(?<=[a-z\\d])(?![a-z\\d]))";

  private static final Map<String, Words> BY_PACKAGE = new ConcurrentHashMap<>();
  private static final Words COMMON = new Words(Map.of(), Words.class);

  private final Map<String, String> words;

  private Words(Map<String, String> inherited, Class<?> neighbour) {
    words = new HashMap<>(inherited);
    for (List<String> row : DataFile.rows(neighbour, "words.tsv")) {
      words.merge(row.get(0), expand(row.get(1)), (known, more) -> known + "|" + more);
    }
  }

  /**
   * The common words and those of the {@code words.tsv} in the owner's package. A row there that
   * has a common name adds to it, for that package alone.
   */
  public static Words of(Class<?> owner) {
    return BY_PACKAGE.computeIfAbsent(
        owner.getPackageName(), name -> new Words(COMMON.words, owner));
  }

  /** As {@link #compile}, with the common words only. */
  public static Phrase phrase(String template) {
    return COMMON.compile(template);
  }

  /** Compiles a regular expression in which {@code {name}} stands for the words of that name. */
  public Phrase compile(String template) {
    return new Phrase(Pattern.compile(expand(template).replace("\\b", WORD_EDGE)));
  }

  private String expand(String template) {
    return REFERENCE
        .matcher(template)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    "(?:" + Objects.requireNonNull(words.get(name.group(1)), name.group()) + ")"));
  }
}
