package partproof.search;

import java.util.List;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.quantity.Amount;
import partproof.quantity.DecimalMark;
import partproof.quantity.Range;
import partproof.text.Message;
import partproof.text.Text;

/** A number or a range that is searched for, in the unit of its parameter. */
record Span(double low, double high) {
  /** Whether the text is a number or a range, with units that exist. */
  static boolean looksLike(String text) {
    return Range.parse(text, DecimalMark.POINT)
        .filter(range -> range.amounts().stream().allMatch(Amount::hasKnownUnit))
        .isPresent();
  }

  /** Empty for a bare number, or what is no amount. */
  static Optional<Range> withUnit(String text) {
    return Range.parse(text, DecimalMark.POINT)
        .filter(
            range ->
                looksLike(text) && range.amounts().stream().anyMatch(it -> !it.unit().isEmpty()));
  }

  static Span parse(String typed, KeyInfo info) {
    Range range =
        Range.parse(typed, DecimalMark.USUAL)
            .filter(r -> r.shape() != Range.Shape.AT_LEAST && r.shape() != Range.Shape.AT_MOST)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("search:span.takes_number_not", info.key(), typed)));
    Range.Limits limits = range.in(info.unit()).orElseThrow(() -> otherUnit(range, info));
    List<Figure> ends = Bounds.of(limits.min(), limits.typ(), limits.max()).figures();
    Span span = new Span(ends.get(0).constant(), ends.get(ends.size() - 1).constant());
    if (span.low > span.high) {
      throw new BadInputException(Text.of("search:span.range_must_start_lower", typed));
    }
    return span;
  }

  boolean isRange() {
    return low < high;
  }

  String describe(String unit) {
    return (isRange() ? Bounds.between(low, high) : Bounds.typical(low)).describe(unit);
  }

  private static BadInputException otherUnit(Range range, KeyInfo info) {
    Message typed =
        Message.either(
            range.amounts().stream()
                .filter(amount -> amount.in(info.unit()).isEmpty())
                .map(amount -> "'" + amount.unit() + "'")
                .distinct()
                .toList());
    return new BadInputException(
        info.unit().isEmpty()
            ? Text.of("search:span.not_a_count", info.key(), typed)
            : Text.of("search:span.other_unit", info.key(), info.unit(), typed));
  }
}
