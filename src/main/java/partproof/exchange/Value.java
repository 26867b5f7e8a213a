package partproof.exchange;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Reading;
import partproof.search.CategoryView;

/**
 * A parameter as another tool gets it. Those tools hold one number for each bound, so a value that
 * is in doubt or follows the supply goes as text, and is never taken for settled.
 *
 * @param figures empty unless it has one plain reading
 * @param text every reading
 */
record Value(KeyInfo info, Bounds figures, String text, String conditions) {
  /** Each tool has fields of its own for these. */
  private static final Set<String> IDENTITY = Set.of(Key.MPN.id(), Key.CATEGORY.id());

  /** Without pins and reliability tests, which would bury the rest. */
  static List<Value> all(Part part) {
    return of(
        part,
        part.sheet().parameters().stream()
            .filter(each -> !Pin.describes(each) && !each.key().startsWith("reliability."))
            .map(Parameter::key)
            .toList());
  }

  /** Those that people tell the parts of its category apart by. */
  static List<Value> main(Part part) {
    return of(part, CategoryView.of(part).keys().stream().map(Key::id).toList());
  }

  static Optional<Value> of(Part part, Key key) {
    return of(part, List.of(key.id())).stream().findFirst();
  }

  /** Such as {@code Output voltage 3.3 V, Package SOT-23-5}. */
  static String summary(List<Value> values) {
    return values.stream()
        .map(value -> value.info.name() + " " + value.text)
        .collect(Collectors.joining(", "));
  }

  /** To the length of a tool's field. */
  static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  private static List<Value> of(Part part, List<String> keys) {
    boolean addressable = part.isAddressable();
    return keys.stream()
        .filter(key -> !IDENTITY.contains(key))
        .flatMap(key -> FloorLife.inForce(part, key).stream())
        .filter(each -> !part.sheet().variesByVariant(each))
        .map(each -> of(addressable ? each : each.asRated()))
        .filter(value -> !value.text.isBlank())
        .toList();
  }

  private static Value of(Parameter parameter) {
    Reading reading = parameter.reading();
    String text = parameter.describeAll();
    boolean settled = text.equals(parameter.describe());
    Bounds bounds = reading.bounds();
    boolean plain =
        settled && bounds.isOrdered() && bounds.figures().stream().noneMatch(Figure::isRelative);
    return new Value(
        Keys.info(parameter.key()),
        plain ? bounds : Bounds.NONE,
        text,
        settled ? reading.conditions() : "");
  }

  Value asText() {
    return new Value(info, Bounds.NONE, text, conditions);
  }
}
