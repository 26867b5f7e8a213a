package partproof.part;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that mean the same pin on one sort of part, from {@code pin-names.tsv}. */
public final class PinSynonyms {
  /**
   * A bar, {@code #} or slash is often lost from a PDF's text, so the sense is left to the type.
   */
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}+-]");

  private static final Map<Category, PinSynonyms> ALL = all();

  private final Map<String, String> usual = new HashMap<>();

  private PinSynonyms(Category category, List<List<String>> rows) {
    for (List<String> row : rows) {
      if (row.get(0).equals("*") || List.of(row.get(0).split(" ")).contains(category.label())) {
        Stream.of((row.get(1) + " " + row.get(2)).split(" "))
            .forEach(name -> usual.putIfAbsent(name, row.get(1)));
      }
    }
  }

  public static PinSynonyms of(Category category) {
    return Objects.requireNonNull(ALL.get(category));
  }

  /** The first of its synonyms; else the name itself, in capitals and without marks. */
  public String usual(String name) {
    String plain = MARKS.matcher(name.toUpperCase(Locale.ROOT).replace('−', '-')).replaceAll("");
    return usual.getOrDefault(plain, plain);
  }

  public boolean lists(String name) {
    return usual.containsKey(usual(name));
  }

  private static Map<Category, PinSynonyms> all() {
    List<List<String>> rows = DataFile.rows(PinSynonyms.class, "pin-names.tsv");
    Map<Category, PinSynonyms> all = new EnumMap<>(Category.class);
    Stream.of(Category.values()).forEach(each -> all.put(each, new PinSynonyms(each, rows)));
    return all;
  }
}
