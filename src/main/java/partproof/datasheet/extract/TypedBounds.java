package partproof.datasheet.extract;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.quantity.Amount;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.quantity.Range;
import partproof.quantity.Unit;
import partproof.text.Text;

/**
 * Reads a figure, range or tolerance that a person typed, as anywhere else or in a sheet's
 * notation.
 */
public final class TypedBounds {
  private static final int MAX_LENGTH = 100;
  private static final String SLOT = " ?([+-]?[\\d.,]+|-?) ?";
  private static final Pattern THREE = Pattern.compile(SLOT + "/" + SLOT + "/" + SLOT + "(\\D*)");
  private static final Pattern WITH_TYPICAL =
      Pattern.compile("(?i)(.+?)[ ,(]+typ\\.? ?([^)]+)\\)?");

  /** Keys whose lone figure is a limit, which is the only thing that a check can use. */
  private static final Pattern LONE_IS_MIN =
      Pattern.compile("timing(_advice)?\\.reset|electrical\\.vih|bake(_bulk)?\\.time");

  private static final Pattern LONE_IS_MAX =
      Pattern.compile(
          "rating\\..*|electrical\\.vil|hand_solder\\..*|design\\..*_temp|storage\\..*humidity"
              + "|msl\\.(?!card).*|reflow(_snpb)?\\.(peak|time_at_peak|time_to_peak|ramp_.*|passes)");

  private TypedBounds() {}

  /** In the unit of {@code key}. Throws {@link BadInputException} rather than guess. */
  public static Bounds read(String key, String typed) {
    String text = Numbers.plain(typed).strip();
    if (text.length() > MAX_LENGTH || Notation.hasSplitNumber(FoldedText.of(text))) {
      throw unreadable(key, typed);
    }
    Matcher three = THREE.matcher(text);
    Matcher typical = WITH_TYPICAL.matcher(text);
    Bounds bounds;
    if (three.matches()) {
      bounds = new Bounds(slot(key, three, 1), slot(key, three, 2), slot(key, three, 3));
    } else if (typical.matches()) {
      Quantity limits = quantity(key, typical.group(1));
      Bounds outer = inUnit(key, limits, null);
      // A bare typical value is in the unit that was typed with its limits.
      Unit unit =
          Notation.parse(FoldedText.of(typical.group(1)))
              .map(Quantity::unit)
              .or(() -> Unit.parse(Keys.info(key).unit()).filter(own -> limits.unit() == null))
              .orElse(null);
      Quantity middle = quantity(key, typical.group(2));
      if (outer.typ() != null || middle.shape() != Quantity.Shape.LONE) {
        throw unreadable(key, typed);
      }
      bounds = outer.or(inUnit(key, middle, unit));
    } else {
      bounds = whole(key, quantity(key, text));
    }
    boolean relative = bounds.figures().stream().anyMatch(Figure::isRelative);
    if (bounds.isEmpty() || (relative && !Keys.info(key).unit().equals("V"))) {
      throw unreadable(key, typed);
    }
    if (!bounds.isOrdered()) {
      throw new BadInputException(
          Text.of("datasheet.extract:typed_bounds.out_order_minimum_typical", typed));
    }
    return bounds;
  }

  private static Bounds whole(String key, Quantity quantity) {
    Bounds bounds = inUnit(key, quantity, null);
    Figure lone = bounds.figures().get(0);
    if (quantity.shape() == Quantity.Shape.SPREAD) {
      return Bounds.between(-lone.constant(), lone.constant());
    }
    if (quantity.shape() != Quantity.Shape.LONE) {
      return bounds;
    }
    if (LONE_IS_MIN.matcher(key).matches()) {
      return new Bounds(lone, null, null);
    }
    return LONE_IS_MAX.matcher(key).matches() ? new Bounds(null, null, lone) : bounds;
  }

  private static @Nullable Figure slot(String key, Matcher three, int slot) {
    return Notation.isBlank(three.group(slot))
        ? null
        : inUnit(key, quantity(key, three.group(slot) + three.group(4)), null).typ();
  }

  private static Quantity quantity(String key, String text) {
    return Range.parse(text, DecimalMark.USUAL)
        .flatMap(range -> quantity(range, Keys.info(key).unit()))
        .or(() -> Notation.parse(FoldedText.of(text).strip()))
        .orElseThrow(() -> unreadable(key, text));
  }

  /** Empty unless it is in a unit that converts: a bare 300 may be nanoseconds or microseconds. */
  private static Optional<Quantity> quantity(Range range, String unit) {
    if (!unit.isEmpty() && range.amounts().stream().allMatch(amount -> amount.unit().isEmpty())) {
      return Optional.empty();
    }
    Quantity.Shape shape =
        switch (range.shape()) {
          case LONE -> Quantity.Shape.LONE;
          case AT_LEAST, AT_MOST -> Quantity.Shape.LIMIT;
          case BETWEEN -> Quantity.Shape.RANGE;
          case TOLERANCE -> Quantity.Shape.TOLERANCE;
        };
    return range
        .in(unit)
        // Without a middle or its unit, ±0.05 V and 300 ±10 % are left to the sheets' notation.
        .filter(limits -> shape != Quantity.Shape.TOLERANCE || hasMiddle(range))
        .map(limits -> Bounds.of(limits.min(), limits.typ(), limits.max()))
        .map(bounds -> new Quantity(shape, bounds, Unit.parse(unit).orElse(null)));
  }

  private static boolean hasMiddle(Range range) {
    Amount middle = range.amounts().get(0);
    return middle.number().signum() != 0 && !middle.unit().isEmpty();
  }

  private static Bounds inUnit(String key, Quantity quantity, @Nullable Unit otherwise) {
    KeyInfo info = Keys.info(key);
    return quantity
        .in(key, otherwise)
        .orElseThrow(
            () ->
                new BadInputException(
                    info.unit().isEmpty()
                        ? Text.of("datasheet.extract:typed_bounds.count_no_unit", info.label())
                        : Text.of(
                            "datasheet.extract:typed_bounds.needs_unit_such",
                            info.label(),
                            info.unit())));
  }

  private static BadInputException unreadable(String key, String typed) {
    String unit = (" " + Keys.info(key).unit()).stripTrailing();
    return new BadInputException(
        Text.of("datasheet.extract:typed_bounds.cannot_read_write_like", typed, unit));
  }
}
