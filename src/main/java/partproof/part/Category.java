package partproof.part;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What sort of component a part is. Code that treats sorts differently asks here. */
public enum Category {
  /** An LED with its driver inside, which takes its colour as data. */
  PIXEL,
  LED,
  /** An IC whose LEDs are wired to it. */
  LED_DRIVER,
  /** A linear one; a switching one is a {@link #CONVERTER}. */
  REGULATOR,
  CONVERTER,
  CHARGER,
  LOGIC,
  MCU,
  MODULE,
  MEMORY,
  INTERFACE,
  SENSOR,
  AMPLIFIER,
  MOSFET,
  BJT,
  DIODE,
  PROTECTION,
  CAPACITOR,
  RESISTOR,
  INDUCTOR,
  CRYSTAL,
  CONNECTOR,
  SWITCH,
  /** None of the others, or not known. */
  OTHER;

  /** As the key {@code category} holds it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The one that the sheet states, else the one that its values show. */
  public static Category of(Datasheet sheet) {
    return stated(sheet).orElseGet(() -> shownBy(sheet));
  }

  /** Whether it is a pixel, or a driver that takes a pixel's data. */
  public static boolean isAddressable(Datasheet sheet) {
    Category category = of(sheet);
    return category == PIXEL || (category == LED_DRIVER && takesPixelData(sheet));
  }

  /** Also true where pages that could not be read may hold the pins and timing of a pixel. */
  static boolean mayBeAddressable(Datasheet sheet) {
    return isAddressable(sheet)
        || (stated(sheet).isEmpty() && Needs.partlyUnread(sheet) && sheet.pins().size() < 4);
  }

  private static Optional<Category> stated(Datasheet sheet) {
    return sheet
        .value(Key.CATEGORY)
        .flatMap(
            label ->
                Arrays.stream(values()).filter(each -> each.label().equals(label)).findFirst());
  }

  private static Category shownBy(Datasheet sheet) {
    String kind = sheet.value(Key.KIND).orElse("");
    if (kind.equals("driver")) {
      return LED_DRIVER;
    }
    return takesPixelData(sheet) ? PIXEL : kind.equals("led") ? LED : OTHER;
  }

  private static boolean takesPixelData(Datasheet sheet) {
    return Stream.of(Key.TIMING_T0H, Key.PROTOCOL_COLOR_ORDER, Key.PROTOCOL_BITS_PER_PIXEL)
            .anyMatch(key -> sheet.parameter(key).isPresent())
        || sheet.pins().stream().anyMatch(pin -> pin.role() == Pin.Role.DIN);
  }
}
