package partproof.datasheet.extract;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.quantity.Unit;
import partproof.text.Text;

/** Reads a figure, range or tolerance that a person typed, in the notations that sheets use. */
public final class TypedBounds {
  private static final int MAX_LENGTH = 100;
  private static final String SLOT = " ?([+-]?[\\d.,]+|-?) ?";
  private static final Pattern THREE = Pattern.compile(SLOT + "/" + SLOT + "/" + SLOT + "(\\D*)");
  private static final Pattern WITH_TYPICAL = Pattern.compile("(.+?)[ ,(]+typ\\.? ?([^)]+)\\)?");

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
    String text = FoldedText.of(typed).strip();
    if (text.length() > MAX_LENGTH || Notation.hasSplitNumber(text)) {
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
      Unit unit =
          limits.unit() != null ? limits.unit() : Unit.parse(Keys.info(key).unit()).orElse(null);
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

  private static Quantity quantity(String key, String folded) {
    return Notation.parse(folded).orElseThrow(() -> unreadable(key, folded));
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
