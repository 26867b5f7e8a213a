package partproof.datasheet.category;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.part.Category;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;

/** A transistor's polarity, by its title or else its description. A mixed pair has none. */
final class Polarity {
  private static final Phrase CHANNEL =
      Words.phrase(
          "\\b([np])(?:[ -]*(?:channel|ch\\b|mos|沟道|沟|型)|-? ?(?:and|&|/|\\+) ?(?=[np][ -]*ch))");
  private static final Phrase NEGATIVE = Words.phrase("[-�] ?\\d");
  private static final Phrase JUNCTIONS = Words.phrase("\\b(npn|pnp)\\b");

  /** Beside one polarity it names the sister part, and beside two a mixed pair. */
  private static final Phrase COMPLEMENT = Words.of(Polarity.class).compile("{complement}");

  private Polarity() {}

  static void read(Category category, Opening opening, Claims claims) {
    Phrase phrase = category == Category.MOSFET ? CHANNEL : JUNCTIONS;
    List<Reading> named = in(opening.titles(), phrase);
    if (named.isEmpty()) {
      named = in(opening.body(), phrase);
      // A test circuit's notes may speak of both.
      if (category == Category.MOSFET
          && named.stream().map(Reading::value).distinct().count() != 1) {
        named = bySigns(claims);
      }
    }
    if (named.stream().map(Reading::value).distinct().count() == 1) {
      claims.fromProse(Key.TRANSISTOR_POLARITY, named.get(0));
    }
  }

  /** A P-channel part is always called one, and its sheet gives its voltages below zero. */
  private static List<Reading> bySigns(Claims claims) {
    List<Evidence> rows =
        Stream.of(Key.TRANSISTOR_THRESHOLD, Key.TRANSISTOR_VOLTAGE, Key.TRANSISTOR_CURRENT)
            .flatMap(key -> OwnValues.on(claims, key).stream())
            .map(claim -> claim.reading().mainEvidence())
            .toList();
    return claims.has(Key.TRANSISTOR_THRESHOLD)
            && claims.has(Key.TRANSISTOR_VOLTAGE)
            && rows.stream().noneMatch(row -> NEGATIVE.isIn(FoldedText.of(row.text())))
        ? List.of(Reading.of("N", rows.get(0)).by(Reading.Method.DERIVED))
        : List.of();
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
