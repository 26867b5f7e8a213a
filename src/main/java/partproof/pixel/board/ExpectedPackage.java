package partproof.pixel.board;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Identity;
import partproof.board.model.Component;
import partproof.part.PackageFamily;
import partproof.part.PadLayout;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;

/**
 * The package that a pixel's pads must suit.
 *
 * @param layout null if it is not known
 * @param pins from 1 on; empty if they are not known
 * @param fromSheet whether the pins are a sheet's, and not only a family's
 * @param mismatch says that value and footprint name different parts; empty if they do not
 */
record ExpectedPackage(
    String name, @Nullable PadLayout layout, List<Role> pins, boolean fromSheet, String mismatch) {
  /** A part that is chosen or ordered decides; else a footprint that names one; else the value. */
  static ExpectedPackage of(Pixel pixel) {
    Component component = pixel.component();
    Identity identity = pixel.identity();
    Optional<Part> part = pixel.part();
    Optional<PackageFamily> ofValue =
        part.flatMap(known -> PackageFamily.named(known.mpn()))
            .or(() -> part.isPresent() ? Optional.empty() : PackageFamily.named(component.value()));
    Optional<PackageFamily> ofFootprint =
        PackageFamily.named(component.footprint())
            .filter(family -> family.pins().size() == pixel.pins());
    boolean decided = identity != null && identity.by().compareTo(Identity.By.CODE) <= 0;
    if (!decided
        && ofFootprint.isPresent()
        && ofValue.isPresent()
        && !ofValue.get().isLike(ofFootprint.get())
        // Six-pad LEDs share one footprint, whichever of them it is named after.
        && (ofValue.get().layout() != null || ofFootprint.get().layout() != null)) {
      return of(
          ofFootprint.get(),
          "The value names "
              + component.value()
              + ", but the footprint is for "
              + ofFootprint.get().name()
              + ", which it is judged as.");
    }
    // People leave a family's name on its through-hole LED too.
    boolean leaded =
        ofValue.filter(family -> family.layout() != PadLayout.ROW).isPresent()
            && component.isThroughHole();
    if (!decided && ofFootprint.isEmpty() && (leaded || PackageRule.padsMissTheBody(pixel))) {
      return new ExpectedPackage(
          "the LED that they suit",
          null,
          List.of(),
          false,
          "The value names "
              + component.value()
              + ", but the pads are for a "
              + (leaded ? "through-hole LED." : "package of another size."));
    }
    if (identity != null) {
      Optional<PadLayout> layout =
          Optional.ofNullable(identity.layout())
              .or(() -> decided ? Optional.empty() : ofFootprint.map(PackageFamily::layout));
      return new ExpectedPackage(
          identity.part().chosen().mpn(), layout.orElse(null), identity.pins(), true, "");
    }
    return ofFootprint
        .or(() -> ofValue)
        .map(family -> of(family, ""))
        .orElseGet(() -> new ExpectedPackage(pixel.name(), null, List.of(), false, ""));
  }

  private static ExpectedPackage of(PackageFamily family, String mismatch) {
    return new ExpectedPackage(family.name(), family.layout(), family.pins(), false, mismatch);
  }
}
