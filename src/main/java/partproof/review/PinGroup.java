package partproof.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Pin;
import partproof.part.Reading;
import partproof.part.Variant;

/**
 * One pinout of a sheet, which is confirmed as a whole.
 *
 * @param variants those that have it; empty if the sheet lists none
 * @param values the pins' names, types and roles, each with only its readings for these variants
 */
public record PinGroup(List<Variant> variants, List<Parameter> values) {
  static List<PinGroup> in(Datasheet sheet) {
    List<Parameter> pins =
        sheet.parameters().stream()
            .filter(PinGroup::covers)
            .sorted(Comparator.comparing(Parameter::key, Keys.ORDER))
            .toList();
    if (sheet.variants().isEmpty()) {
      return pins.isEmpty() ? List.of() : List.of(new PinGroup(List.of(), pins));
    }
    Map<List<String>, List<Variant>> alike = new LinkedHashMap<>();
    for (Variant variant : sheet.variants()) {
      List<String> said =
          narrowed(pins, List.of(variant)).stream()
              .map(pin -> pin.key() + " " + pin.describeAll())
              .toList();
      if (!said.isEmpty()) {
        List<String> key = Stream.concat(Stream.of(variant.packageName()), said.stream()).toList();
        alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(variant);
      }
    }
    return alike.values().stream()
        .map(variants -> new PinGroup(variants, narrowed(pins, variants)))
        .toList();
  }

  /** A pin's rating comes from another table, and is confirmed by itself. */
  public static boolean covers(Parameter parameter) {
    return Pin.describes(parameter) && !parameter.key().startsWith("pin_rating.");
  }

  private static List<Parameter> narrowed(List<Parameter> pins, List<Variant> variants) {
    List<Parameter> narrowed = new ArrayList<>();
    for (Parameter pin : pins) {
      List<Reading> own =
          pin.readings().stream().filter(it -> it.holdsFor(variants.get(0))).toList();
      Parameter standing = pin.standingFor(variants);
      if (!own.isEmpty()) {
        narrowed.add(
            new Parameter(
                pin.key(),
                own.get(0),
                own.subList(1, own.size()),
                standing.status(),
                standing.stamp(),
                List.of()));
      }
    }
    return narrowed;
  }

  public List<Pin> pins() {
    return new Datasheet(values, List.of(), List.of()).pinout();
  }

  public String packageName() {
    return variants.isEmpty() ? "" : variants.get(0).packageName();
  }

  public List<String> numbers() {
    return variants.stream().map(Variant::mpn).toList();
  }

  public boolean isReviewed() {
    return values.stream().allMatch(Parameter::isReviewed);
  }
}
