package partproof.datasheet.category;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Category;
import partproof.part.DataFile;

/** A word that speaks for a category, from {@code terms.tsv}, which explains the ranks. */
record Term(String text, Category category, int rank) {
  /** A term and where it stands in a folded text. */
  record Found(Term term, int start, int end) {}

  private static final Map<Character, List<Term>> BY_INITIAL =
      DataFile.rows(Term.class, "terms.tsv").stream()
          .flatMap(
              row ->
                  Arrays.stream(row.get(2).split("\\|"))
                      .map(
                          text ->
                              new Term(
                                  text,
                                  Category.valueOf(row.get(0).toUpperCase(Locale.ROOT)),
                                  Integer.parseInt(row.get(1)))))
          .collect(Collectors.groupingBy(term -> term.text.charAt(0)));

  private static final Phrase COMPANY = Words.of(Term.class).compile("{named_as_a_part}");

  boolean isName() {
    return rank > 0;
  }

  /** In the order of the text. */
  static List<Found> in(String folded) {
    String text =
        COMPANY
            .pattern()
            .matcher(folded)
            .replaceAll(name -> " ".repeat(name.group().length()))
            .replace('-', ' ');
    List<Found> found = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      if (splitsWord(text, start)) {
        continue;
      }
      for (Term term : BY_INITIAL.getOrDefault(text.charAt(start), List.of())) {
        int end = start + term.text.length();
        if (text.startsWith(term.text, start)
            && !splitsWord(text, text.startsWith("s", end) ? end + 1 : end)) {
          found.add(new Found(term, start, end));
        }
      }
    }
    return found;
  }

  private static boolean splitsWord(String text, int at) {
    return at > 0 && at < text.length() && isLatin(text.charAt(at - 1)) && isLatin(text.charAt(at));
  }

  private static boolean isLatin(char c) {
    return c >= 'a' && c <= 'z';
  }
}
