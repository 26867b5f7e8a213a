package partproof.datasheet.category;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/**
 * The current that a regulator or converter is sold for. The first page states it best: a table's
 * "output current" is often the one at which it trips, so counts only where types differ in it.
 */
final class RatedCurrent {
  private static final Words WORDS = Words.of(RatedCurrent.class);
  private static final Phrase AMPERES = WORDS.compile("{amperes}");
  private static final Phrase OUTPUT_BEFORE = WORDS.compile("{output_before}");
  private static final Phrase OUTPUT_BEHIND = WORDS.compile("{output_behind}");
  private static final Phrase OTHER_BEFORE =
      WORDS.compile("{other_current}[^,;•\\d]{0,24}$|{test_current}|\\d ?m?a ?(?:/|to|~) ?$");
  private static final Phrase OTHER_BEHIND =
      WORDS.compile(
          "^ ?(?!low|ultra)(?:\\w+ )?\\b{other_current}|^{other_current}|^ ?(?:/|to|~) ?\\d[\\d.]* ?m?a|^[^,\\d]{0,6}时");
  private static final Phrase STEP_UP = WORDS.compile("{step_up}");
  private static final int REACH = 48;

  private RatedCurrent() {}

  static void read(Opening opening, Claims claims) {
    // A step-up converter's title gives the current of its switch.
    boolean stepsUp = opening.titles().stream().anyMatch(title -> STEP_UP.isIn(title.text()));
    BiPredicate<String, String> named =
        (before, behind) -> OUTPUT_BEFORE.isIn(before) || OUTPUT_BEHIND.isIn(behind);
    Optional<Reading> headline =
        stepsUp
            ? Optional.empty()
            : first(opening.titles(), (before, behind) -> true)
                .or(() -> first(opening.body(), named));
    List<Claims.Claim> rows = OwnValues.take(claims, Key.OUTPUT_CURRENT);
    boolean byType =
        rows.stream()
                .filter(row -> !row.variant().isEmpty())
                .map(row -> row.reading().bounds())
                .distinct()
                .count()
            > 1;
    if (headline.isPresent() && !byType) {
      claims.fromProse(Key.OUTPUT_CURRENT, headline.get());
      return;
    }
    for (Claims.Claim row : rows) {
      Bounds rated = rated(row.reading().bounds(), headline);
      if (Plausibility.allows(Key.OUTPUT_CURRENT.id(), rated)) {
        claims.fromTable(Key.OUTPUT_CURRENT, row.reading().withBounds(rated), row.variant());
      }
    }
  }

  private static Optional<Bounds> ceiling(MatchResult amperes) {
    return Notation.parse(amperes.group().replace('-', ' '))
        .flatMap(quantity -> quantity.in(Key.OUTPUT_CURRENT.id(), null))
        .map(Bound.MAX::claimLone);
  }

  /** The headline's figure if the row has it, else the end of a range, else what is guaranteed. */
  private static Bounds rated(Bounds row, Optional<Reading> headline) {
    return headline
        .map(Reading::bounds)
        .filter(stated -> row.figures().containsAll(stated.figures()))
        .orElseGet(
            () ->
                Bound.MAX.holding(
                    row.typ() == null && row.max() != null ? row.max() : row.figures().get(0)));
  }

  private static Optional<Reading> first(List<Passage> passages, BiPredicate<String, String> fits) {
    for (Passage passage : passages) {
      String text = passage.text();
      for (MatchResult at : AMPERES.all(text)) {
        String before = text.substring(Math.max(0, at.start() - REACH), at.start());
        String behind = text.substring(at.end(), Math.min(text.length(), at.end() + REACH));
        Optional<Bounds> current =
            ceiling(at).filter(bounds -> Plausibility.allows(Key.OUTPUT_CURRENT.id(), bounds));
        if (current.isPresent()
            && fits.test(before, behind)
            && !OTHER_BEFORE.isIn(before)
            && !OTHER_BEHIND.isIn(behind)) {
          return Optional.of(Reading.of(current.get(), passage.quote(at)));
        }
      }
    }
    return Optional.empty();
  }
}
