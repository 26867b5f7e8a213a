package partproof.exchange;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Key;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Reading;
import partproof.text.Text;

/**
 * Whether a part's pins can be drawn. A symbol that lacks a pin, or guesses one, scraps a board.
 */
final class Pinout {
  private Pinout() {}

  /** Why they cannot; empty if they can. */
  static Optional<String> flaw(Part part, List<Pin> pins) {
    if (pins.isEmpty()) {
      return Optional.of(
          part.sheet().variants().size() > 1
                  && part.whole().parameters().stream().anyMatch(Pin::describes)
              ? Text.of("exchange:pinout.pins_depend_variant_name")
              : Text.of("exchange:pinout.pins_not_known_enter"));
    }
    List<String> doubted = pins.stream().filter(pin -> isInDoubt(part, pin)).map(Pin::id).toList();
    if (!doubted.isEmpty()) {
      return Optional.of(Text.of("exchange:pinout.sheet_gives_more_than", doubted, doubted.size()));
    }
    List<String> missing = missing(part, pins);
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.of("exchange:pinout.not_known_enter_review", missing, missing.size()));
  }

  /** Two names for one role, such as DI and DIN, are no doubt. */
  private static boolean isInDoubt(Part part, Pin pin) {
    String group = pin.role() == Pin.Role.OTHER ? "pin_name" : "pin";
    return part.parameter(pin.key(group)).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .map(Reading::value)
            .distinct()
            .count()
        > 1;
  }

  private static List<String> missing(Part part, List<Pin> pins) {
    List<Integer> known = pins.stream().map(Pin::number).toList();
    int stated =
        part.sheet()
            .value(Key.PACKAGE_PINS)
            .filter(text -> text.matches("\\d{1,4}"))
            .map(Integer::parseInt)
            .or(
                () ->
                    part.sheet()
                        .value(Key.PACKAGE_NAME)
                        .flatMap(PackageName::of)
                        .map(PackageName::likelyPins))
            .orElse(0);
    int highest = known.stream().mapToInt(number -> number).max().orElse(0);
    if (highest < 0) {
      // Balls and lettered leads can only be counted.
      return pins.size() < stated ? List.of((pins.size() + 1) + "–" + stated) : List.of();
    }
    List<String> gaps =
        IntStream.rangeClosed(1, Math.max(stated, highest))
            .filter(number -> !known.contains(number))
            .mapToObj(String::valueOf)
            .toList();
    return gaps.size() > 8 ? Stream.concat(gaps.stream().limit(8), Stream.of("…")).toList() : gaps;
  }
}
