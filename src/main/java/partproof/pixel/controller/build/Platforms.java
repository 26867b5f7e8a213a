package partproof.pixel.controller.build;

import java.util.List;
import java.util.Locale;
import partproof.part.DataFile;

/** Which chips each firmware runs on, from {@code platforms.tsv}. */
public final class Platforms {
  private static final List<List<String>> ROWS = DataFile.rows(Platforms.class, "platforms.tsv");
  private static final String KNOWN = "esp32.*|esp8266|avr\\d*|rp2040|nrf52|arm|pi\\d?";

  private Platforms() {}

  /** Of a firmware or a preset. A chip that is not known, or none, rules nothing out. */
  public static boolean runsOn(String name, String chip) {
    String family = chip.startsWith("esp32") ? chip : Chips.familyOf(chip);
    return !isKnown(chip)
        || ROWS.stream()
            .filter(row -> name.toLowerCase(Locale.ROOT).matches(row.get(0)))
            .limit(1)
            .allMatch(row -> family.matches(row.get(1)));
  }

  public static boolean isKnown(String chip) {
    return Chips.familyOf(chip).matches(KNOWN);
  }

  /** The one chip, or the family of several; empty if they have none. */
  public static String common(List<String> chips) {
    List<String> families =
        chips.stream()
            .map(chip -> chip.replaceFirst("^(esp32|avr|pi(?=\\d)).*", "$1"))
            .distinct()
            .toList();
    String common = chips.size() == 1 ? chips.get(0) : families.size() == 1 ? families.get(0) : "";
    return isKnown(common) ? common : "";
  }
}
