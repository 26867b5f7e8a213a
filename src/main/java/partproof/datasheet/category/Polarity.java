package partproof.datasheet.category;

import java.util.List;
import java.util.Locale;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.Reading;

/** A transistor's polarity, by its title or else its description. A mixed pair has none. */
final class Polarity {
  private static final Phrase CHANNEL =
      Words.phrase(
          "\\b([np])(?:[ -]*(?:channel|ch\\b|mos|沟道|沟|型)|-? ?(?:and|&|/|\\+) ?(?=[np][ -]*ch))");
  private static final Phrase JUNCTIONS = Words.phrase("\\b(npn|pnp)\\b");

  /** Beside one polarity it names the sister part, and beside two a mixed pair. */
  private static final Phrase COMPLEMENT = Words.of(Polarity.class).compile("{complement}");

  private Polarity() {}

  static void read(Category category, Opening opening, Claims claims) {
    Phrase phrase = category == Category.MOSFET ? CHANNEL : JUNCTIONS;
    List<Reading> named = in(opening.titles(), phrase);
    if (named.isEmpty()) {
      named = in(opening.body(), phrase);
    }
    if (named.stream().map(Reading::value).distinct().count() == 1) {
      claims.fromProse(Key.TRANSISTOR_POLARITY, named.get(0));
    }
  }

  private static List<Reading> in(List<Passage> passages, Phrase phrase) {
    return passages.stream()
        .filter(
            passage -> !COMPLEMENT.isIn(passage.text()) || phrase.all(passage.text()).size() > 1)
        .flatMap(
            passage ->
                phrase.all(passage.text()).stream()
                    .map(at -> Reading.of(at.group(1).toUpperCase(Locale.ROOT), passage.quote(at))))
        .toList();
  }
}
