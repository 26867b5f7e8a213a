package partproof.datasheet.rating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.TestSupply;

/** Logic levels, each with its supply. The one at 5 V leads, else the one at 3.3 V. */
final class Thresholds {
  private static final List<Key> KEYS =
      List.of(
          Key.ELECTRICAL_VIH,
          Key.ELECTRICAL_VIL,
          new Key("electrical.voh"),
          new Key("electrical.vol"));
  private static final Phrase SPECIAL_PIN =
      Ratings.WORDS.compile("^(?!.*{except}).*{special_input}");

  private static final Phrase IN_PROSE = Ratings.WORDS.compile("{level_in_prose}");

  /** In volts. Sheets test a 5 V part at 4.5 or 5.5 V, and a 3.3 V part at 3 or 3.6 V. */
  private static final double NEAR = 0.5;

  private Thresholds() {}

  static void claim(Ratings ratings) {
    for (Key key : KEYS) {
      List<Statement> rows = ratings.of(key);
      if (ratings.category().equals("mcu") && rows.stream().allMatch(Thresholds::isSpecial)) {
        // The level of a reset or clock pin would pass for that of its ports.
        continue;
      }
      ratings.claim(key, ratings.isLight() ? rows : ordered(rows, key.id().endsWith("h")));
    }
  }

  /** Levels may stand beside the pins, "VIHmin = 0.8 × VCC", or in a row without columns. */
  static void claimRest(Ratings ratings, List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      for (MatchResult at : sentence.findAll(IN_PROSE)) {
        Key key = at.group(1) != null ? Key.ELECTRICAL_VIH : Key.ELECTRICAL_VIL;
        Bound bound = at.group(1) != null ? Bound.MIN : Bound.MAX;
        Optional<Quantity> level = Notation.parse(at.group(2));
        if (level.isPresent() && !ratings.claims().has(key)) {
          sentence.claim(
              ratings.claims(), key, new Mention(level.get(), at.start(), at.end()), bound);
        }
      }
    }
  }

  private static List<Statement> ordered(List<Statement> rows, boolean high) {
    List<Statement> levels = new ArrayList<>();
    int place = 0;
    for (int i = 0; i < rows.size(); i++) {
      Statement row = rows.get(i);
      boolean sameCell = i > 0 && rows.get(i - 1).words().equals(row.words());
      place = !sameCell ? 0 : rows.get(i - 1).row().equals(row.row()) ? place : place + 1;
      if (i + 1 == rows.size() || !isWiderRangeOf(row, rows.get(i + 1))) {
        // A typical level beyond the limit is where the input really switches.
        levels.add(
            withSupply(row.bounds().isOrdered() ? row : row.with(row.bounds().limits()), place));
      }
    }
    List<Statement> ordered =
        new ArrayList<>(
            Ratings.best(
                levels,
                each -> (high ? each.bounds().min() : each.bounds().max()) == null ? 1 : 0));
    ordered.sort(Comparator.comparing(Thresholds::isSpecial));
    // A level that names no supply holds at all of them.
    if (!ordered.isEmpty() && supply(ordered.get(0)).isPresent()) {
      ordered.sort(
          Comparator.comparing(Thresholds::isSpecial).thenComparingDouble(Thresholds::distance));
    }
    return ordered;
  }

  /** Columns further right are for wider ranges of temperature, and hold in the narrower too. */
  private static boolean isWiderRangeOf(Statement row, Statement next) {
    return next.row().equals(row.row())
        && (row.variant().equals(next.variant()) || row.variant().contains("="));
  }

  /** A cell that lists several supplies stands beside a row for each. */
  private static Statement withSupply(Statement row, int place) {
    Statement named =
        row.follows().matches("|vdd|vcc")
                || row.bounds().figures().stream().noneMatch(Figure::isRelative)
            ? row
            : row.under("VDD=" + row.follows().toUpperCase(Locale.ROOT));
    List<String> listed = TestSupply.quoted(String.join("; ", row.words()));
    if (place < listed.size() && !row.reading().conditions().contains(listed.get(place))) {
      return named.under(listed.get(place));
    }
    return named;
  }

  private static boolean isSpecial(Statement row) {
    return SPECIAL_PIN.isIn(
        FoldedText.of(String.join(" ", row.words())) + " " + row.section().caption());
  }

  private static Optional<Bounds> supply(Statement row) {
    return TestSupply.in(row.reading().conditions());
  }

  private static double distance(Statement row) {
    double from5 = distance(row, 5);
    return from5 <= NEAR ? from5 : 1 + distance(row, 3.3);
  }

  private static double distance(Statement row, double volts) {
    return supply(row)
        .map(range -> range.margin(volts))
        .map(margin -> Math.max(0, -margin))
        .orElse(2 * NEAR);
  }
}
