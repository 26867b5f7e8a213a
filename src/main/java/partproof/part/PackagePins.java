package partproof.part;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The names of one package's pins.
 *
 * @param packageName empty if the sheet does not say
 * @param pins by the pins' ids, in order
 */
public record PackagePins(@JsonProperty("package") String packageName, Map<String, String> pins) {
  private static final String NAME = "pin_name.";

  /** The variants' pinouts, then the printed ones that no variant has. */
  public static List<PackagePins> withSpare(Datasheet sheet, List<PackagePins> printed) {
    List<PackagePins> owned = allIn(sheet);
    Stream<PackagePins> spare =
        printed.stream()
            .filter(each -> owned.stream().noneMatch(own -> own.pins.equals(each.pins)));
    return Stream.concat(owned.stream(), spare).distinct().toList();
  }

  /** Each that differs among a sheet's variants. */
  public static List<PackagePins> allIn(Datasheet sheet) {
    List<Parameter> names =
        sheet.parameters().stream().filter(each -> each.key().startsWith(NAME)).toList();
    if (sheet.variants().isEmpty()) {
      return names.isEmpty()
          ? List.of()
          : List.of(of(sheet.value(Key.PACKAGE_NAME).orElse(""), names, any -> true));
    }
    // Hundreds of variants share a few pinouts, so each is worked out once.
    Map<List<String>, Reading> scopes = new LinkedHashMap<>();
    names.forEach(name -> name.readings().forEach(each -> scopes.put(each.appliesTo(), each)));
    Map<List<Object>, Variant> kinds = new LinkedHashMap<>();
    for (Variant variant : sheet.variants()) {
      List<Boolean> holds = scopes.values().stream().map(each -> each.holdsFor(variant)).toList();
      kinds.putIfAbsent(List.of(variant.packageName(), holds), variant);
    }
    return kinds.values().stream()
        .map(variant -> of(variant.packageName(), names, each -> each.holdsFor(variant)))
        .filter(each -> !each.pins.isEmpty())
        .distinct()
        .toList();
  }

  private static PackagePins of(String name, List<Parameter> pins, Predicate<Reading> holds) {
    Map<String, String> names = new LinkedHashMap<>();
    for (Parameter pin : pins) {
      pin.readings().stream()
          .filter(holds)
          .findFirst()
          .ifPresent(each -> names.put(pin.key().substring(NAME.length()), each.describe("")));
    }
    return new PackagePins(name, names);
  }
}
