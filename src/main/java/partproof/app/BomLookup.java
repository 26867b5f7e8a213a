package partproof.app;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Revisions;
import partproof.sourcing.bom.Lookup;

/** The catalogue, as one BOM check asks it. */
final class BomLookup implements Lookup {
  /** Words such as LED and values such as 10k resemble too many part numbers to be offered one. */
  private static final Pattern NUMBER_LIKE = Pattern.compile("(?=.*\\p{L})(?=.*\\d{3})\\S{5,60}");

  private final Parts parts;
  private @Nullable List<String> numbers;

  BomLookup(Parts parts) {
    this.parts = parts;
  }

  @Override
  public Answer find(String text) {
    List<Revisions> named = parts.lookUp(text).stream().toList();
    if (!named.isEmpty()) {
      return new Answer(named, List.of());
    }
    return new Answer(
        named,
        Stream.of(text.split("[\\s,;()]+"))
            .filter(word -> NUMBER_LIKE.matcher(word).matches())
            .flatMap(word -> Nearest.to(word, numbers()).stream())
            .distinct()
            .toList());
  }

  private List<String> numbers() {
    if (numbers == null) {
      numbers = parts.numbers();
    }
    return numbers;
  }
}
