package partproof.reflow;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Category;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.passive.ChipSize;
import partproof.part.passive.Passive;

/**
 * Like components in an oven's load.
 *
 * @param refs their designators, or their place in a BOM that has none
 * @param words all that a BOM or a board calls them
 * @param part null if they have no sheet
 * @param passive what their number or text says, if they are passives
 */
public record LoadItem(
    List<String> refs,
    String footprint,
    String words,
    @Nullable Part part,
    @Nullable Passive passive) {
  private static final Set<Category> SEMICONDUCTORS =
      Set.of(
          Category.LED_DRIVER,
          Category.REGULATOR,
          Category.CONVERTER,
          Category.CHARGER,
          Category.LOGIC,
          Category.MCU,
          Category.MEMORY,
          Category.INTERFACE,
          Category.SENSOR,
          Category.AMPLIFIER,
          Category.MOSFET,
          Category.BJT,
          Category.DIODE,
          Category.PROTECTION);

  /** A part that was named by itself. */
  public static LoadItem of(Part part) {
    return new LoadItem(List.of(), "", "", part, null);
  }

  public boolean isElectrolytic() {
    return category() == Category.CAPACITOR
        && (LoadWords.found("electrolytic", words)
            || (passive != null && passive.dielectric().equals(Optional.of("electrolytic"))));
  }

  /** A resistor, an inductor or a capacitor of a sort that neither heat nor damp usually harms. */
  public boolean isRobustPassive() {
    Category category = category();
    return category == Category.RESISTOR
        || category == Category.INDUCTOR
        || (category == Category.CAPACITOR && body().isPresent());
  }

  /** Whether it is of a sort that J-STD-020, which is for semiconductors, gives no level. */
  public boolean isUnlevelled() {
    return isRobustPassive() || Set.of(Category.CONNECTOR, Category.CRYSTAL).contains(category());
  }

  private boolean isDelicateCapacitor() {
    return isElectrolytic()
        || (passive != null && passive.isPolarised())
        || (category() == Category.CAPACITOR && LoadWords.found("not_ceramic", words));
  }

  /**
   * Empty unless J-STD-020 may speak for it: a semiconductor other than an LED, or a chip resistor
   * or ceramic capacitor, in a package of a known size.
   */
  Optional<Body> body() {
    Category category = category();
    if (category == Category.RESISTOR || category == Category.CAPACITOR) {
      return Optional.ofNullable(passive)
          .flatMap(Passive::size)
          .or(() -> ChipSize.in(footprint))
          .filter(size -> !isDelicateCapacitor())
          .flatMap(size -> Body.ofChip(size, category == Category.RESISTOR));
    }
    boolean semiconductor =
        category == Category.OTHER
            ? Mounting.isSemiconductor(refs) && !LoadWords.found("light", words)
            : SEMICONDUCTORS.contains(category);
    if (!semiconductor) {
      return Optional.empty();
    }
    // A library's name, as in Package_TO_SOT_SMD:, speaks of many packages.
    Optional<PackageName> lands = PackageName.of(footprint.substring(footprint.indexOf(':') + 1));
    Optional<Part> sheet = Optional.ofNullable(part);
    return Stream.of(lands, sheet.flatMap(own -> PackageName.of(own.sheet())))
        .flatMap(name -> name.flatMap(Body::of).stream())
        .findFirst()
        .or(() -> sheet.filter(any -> category != Category.OTHER).flatMap(Body::measured));
  }

  private Category category() {
    if (part != null && part.category() != Category.OTHER) {
      return part.category();
    }
    return passive != null ? passive.category() : Category.OTHER;
  }
}
