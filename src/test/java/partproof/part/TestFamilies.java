package partproof.part;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sheets with variants, written as {@link TestParts} are. */
public final class TestFamilies {
  private TestFamilies() {}

  /** A value that starts with variants' numbers and a colon, as "A B: key=1", is only theirs. */
  public static Part family(String mpn, String variants, String... values) {
    Map<String, List<Reading>> readings = new LinkedHashMap<>();
    for (String value : values) {
      String[] scoped = value.contains(": ") ? value.split(": ", 2) : new String[] {"", value};
      List<String> numbers = scoped[0].isEmpty() ? List.of() : List.of(scoped[0].split(" "));
      for (Parameter each : TestParts.part(mpn, "1", expanded(scoped[1])).sheet().parameters()) {
        each.readings()
            .forEach(
                it ->
                    readings
                        .computeIfAbsent(each.key(), key -> new ArrayList<>())
                        .add(it.onlyFor(numbers)));
      }
    }
    return new Part(
        mpn,
        "1",
        new Source(mpn + ".txt", "%064x".formatted(mpn.hashCode())),
        new Datasheet(
            readings.entrySet().stream()
                .map(
                    e ->
                        Parameter.extracted(
                            e.getKey(),
                            e.getValue().get(0),
                            e.getValue().subList(1, e.getValue().size())))
                .toList(),
            List.of(),
            List.of(),
            Stream.of(variants.split(" "))
                .filter(it -> !it.isEmpty())
                .map(it -> new Variant(it, ""))
                .toList()));
  }

  /** "pins=VIN GND EN,enable_high" gives names, and any types, from pin 1 on. */
  private static String[] expanded(String value) {
    if (!value.startsWith("pins=")) {
      return new String[] {value};
    }
    List<String> values = new ArrayList<>();
    String[] pins = value.substring(5).split(" ", -1);
    for (int i = 0; i < pins.length; i++) {
      String[] pin = pins[i].split(",", -1);
      values.add("pin_name." + (i + 1) + "=" + pin[0]);
      if (pin.length > 1) {
        values.add("pin_type." + (i + 1) + "=" + pin[1]);
      }
    }
    return values.toArray(String[]::new);
  }

  /** No variant is both 3.3 V and a 600 mA SOT-23-5 but the K33. */
  public static Part regulator(String mpn) {
    return family(
        mpn,
        "#K33 #K50 #N33 #N50".replace("#", mpn),
        Stream.of(
                "category=regulator",
                "rating.supply=//6.5",
                "rating.operating_temp=-40//85",
                "output.dropout=//0.4",
                "design.output_capacitor=1//",
                "design.output_capacitor_type=ceramic",
                "msl.level=1",
                "reflow.peak=//260",
                "#K33 #N33: output.voltage=/3.3/",
                "#K50 #N50: output.voltage=/5/",
                "#K33 #K50: output.current=//600",
                "#N33 #N50: output.current=//300",
                "#K33 #K50: package.name=SOT-25",
                "#N33 #N50: package.name=SOT-23",
                "#K33 #K50: pins=VIN,power GND,ground EN,enable_high NC,unconnected VOUT,power_out",
                "#N33 #N50: pins=GND,ground VOUT,power_out VIN,power")
            .map(value -> value.replace("#", mpn))
            .toArray(String[]::new));
  }
}
