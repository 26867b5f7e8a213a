package partproof.store;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Part;

/** The text that a part is found by, and the words of a query, folded alike. */
final class SearchText {
  private SearchText() {}

  static String of(Part part) {
    Stream<String> values =
        Stream.of("mpn", "vendor", "kind").flatMap(key -> part.sheet().value(key).stream());
    return Names.key(part.mpn() + " " + values.collect(Collectors.joining(" ")));
  }

  static List<String> words(String query) {
    return Arrays.stream(Names.key(query).split(" ")).filter(word -> !word.isEmpty()).toList();
  }
}
