package partproof.part;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

  /** Any of these shows that a part takes its colour as data. */
  public static final List<Key> PIXEL_DATA =
      List.of(Key.TIMING_T0H, Key.PROTOCOL_COLOR_ORDER, Key.PROTOCOL_BITS_PER_PIXEL);

  /** As the key {@code category} holds it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Category> labelled(String label) {
    return Arrays.stream(values()).filter(each -> each.label().equals(label)).findFirst();
  }

  /** An LED, with or without a driver inside, or a driver of LEDs. */
  public boolean isLighting() {
    return this == PIXEL || this == LED || this == LED_DRIVER;
  }

  /** The one that the sheet states, else the one that its values show. */
  public static Category of(Datasheet sheet) {
    return stated(sheet)
        .orElseGet(() -> shownBy(sheet.value(Key.KIND).orElse(""), takesPixelData(sheet)));
  }

  /** Whether it is a pixel, or a driver that takes a pixel's data. */
  public static boolean isAddressable(Datasheet sheet) {
    Category category = of(sheet);
    // A display's driver has a DIN too, but no output for each colour.
    boolean ofColours = sheet.value(Key.KIND).isPresent() || statesPixelData(sheet);
    return category == PIXEL || (category == LED_DRIVER && ofColours && takesPixelData(sheet));
  }

  /** Also true where pages that could not be read may hold the pins and timing of a pixel. */
  static boolean mayBeAddressable(Datasheet sheet) {
    return isAddressable(sheet)
        || (stated(sheet).map(Category::isLighting).orElse(true)
            && Needs.partlyUnread(sheet)
            && sheet.pins().size() < 4);
  }

  private static Optional<Category> stated(Datasheet sheet) {
    return sheet.value(Key.CATEGORY).flatMap(Category::labelled);
  }

  /** By the value of the key {@code kind}, which may be empty. */
  public static Category shownBy(String kind, boolean takesPixelData) {
    if (kind.equals("driver")) {
      return LED_DRIVER;
    }
    return takesPixelData ? PIXEL : kind.equals("led") ? LED : OTHER;
  }

  private static boolean takesPixelData(Datasheet sheet) {
    return statesPixelData(sheet)
        || sheet.pins().stream().anyMatch(pin -> pin.role() == Pin.Role.DIN);
  }

  private static boolean statesPixelData(Datasheet sheet) {
    return PIXEL_DATA.stream().anyMatch(key -> sheet.parameter(key).isPresent());
  }
}
