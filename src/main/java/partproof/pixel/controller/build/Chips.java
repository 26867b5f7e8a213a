package partproof.pixel.controller.build;

import java.util.List;
import java.util.Map;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Tells which of a library's chips a user's name for one means. */
public final class Chips {
  private static final Map<String, String> FAMILIES =
      Map.of(
          "uno|nano|mega(?:2560)?|leonardo|(?:pro)?micro|atmega.*", "avr16",
          "esp32[chps]\\d", "esp32",
          "pico[w2]*|rp2350", "rp2040",
          "nrf52.+", "nrf52",
          "samd.*|stm32.*|teensy.*", "arm");

  private Chips() {}

  public static String familyOf(String chip) {
    return FAMILIES.entrySet().stream()
        .filter(e -> chip.matches(e.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(chip);
  }

  /** All, if none is given. */
  public static List<String> meantBy(String given, List<String> known, String library) {
    if (known.contains(given)) {
      return List.of(given);
    }
    String family = familyOf(given);
    List<String> meant = known.stream().filter(chip -> chip.startsWith(family)).toList();
    if (meant.isEmpty()) {
      throw new BadInputException(
          Text.of("controller.build:chips.what_sends_not_known", library, given, known));
    }
    return meant;
  }
}
