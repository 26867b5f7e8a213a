package partproof.review;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.part.Category;
import partproof.part.Keys;
import partproof.part.PadLayout;
import partproof.part.PadOrder;
import partproof.part.Pin;
import partproof.quantity.TypedTime;
import partproof.text.Text;

/** Brings a typed text value to the spelling that checks compare, or refuses it. */
public final class TypedText {
  private static final Map<String, String> PIN_NAMES =
      Map.of(
          "VCC", "VDD", "VSS", "GND", "DI", "DIN", "DO", "DOUT", "CI", "CIN", "CO", "COUT", "CKI",
          "CIN", "CKO", "COUT", "BI", "BIN", "BO", "BOUT");
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          "category",
          Stream.of(Category.values()).map(Category::label).toList(),
          "kind",
          List.of("led", "driver", "other"),
          "bake.mandatory",
          List.of("yes", "advised", "no"),
          "compliance.rohs",
          List.of("compliant", "not compliant"),
          "design.series_resistor",
          List.of("required", "advised", "not needed"),
          "design.decoupling",
          List.of("required", "advised", "not needed"));

  private static final List<String> PAD_LAYOUTS =
      Stream.concat(Stream.of(PadLayout.values()).map(PadLayout::label), Stream.of("unknown"))
          .toList();

  private TypedText() {}

  public static String read(String key, String typed) {
    String lower = Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String compact = lower.replaceAll("[\\s,>→_-]", "");
    if (key.startsWith("pin.")) {
      String name = compact.toUpperCase(Locale.ROOT);
      return oneOf(
          key,
          PIN_NAMES.getOrDefault(name, name),
          Stream.of(Pin.Role.values()).map(Pin.Role::name).toList());
    }
    if (key.startsWith("pin_open.")) {
      return oneOf(key, lower, Pin.WHEN_OPEN);
    }
    if (key.startsWith("pin_type.")) {
      return oneOf(
          key,
          lower,
          Stream.of(Pin.Type.values()).map(type -> type.name().toLowerCase(Locale.ROOT)).toList());
    }
    return switch (key) {
      case "msl.level" ->
          oneOf(
              key,
              compact.replaceAll("^(msl)?(level)?|级$", ""),
              List.of("1", "2", "2a", "3", "4", "5", "5a", "6"));
      case "protocol.color_order" -> colourOrder(compact.toUpperCase(Locale.ROOT));
      case "protocol.bits_per_pixel" -> bits(lower.replaceFirst(" ?(bits?|位)$", ""));
      case "package.pads" ->
          PadOrder.labelled(lower)
              .map(PadOrder::label)
              .orElseGet(() -> oneOf(key, lower, PAD_LAYOUTS));
      case "date" -> TypedTime.date(typed, null).toString();
      default -> CHOICES.containsKey(key) ? oneOf(key, lower, CHOICES.get(key)) : typed;
    };
  }

  private static String oneOf(String key, String value, List<String> choices) {
    if (!choices.contains(value)) {
      throw new BadInputException(
          Text.of("review:typed_text.must_one", Keys.info(key).name(), choices));
    }
    return value;
  }

  private static String colourOrder(String order) {
    String colours = order.replace("W", "");
    if (order.length() > 5
        || !colours.matches("[RGB]{3}")
        || colours.chars().distinct().count() != 3) {
      throw new BadInputException(Text.of("review:typed_text.colour_order_once_each"));
    }
    return order;
  }

  private static String bits(String number) {
    if (!number.matches("[1-9]\\d{0,2}") || Integer.parseInt(number) < 8) {
      throw new BadInputException(Text.of("review:typed_text.bits_per_pixel_whole"));
    }
    return number;
  }
}
