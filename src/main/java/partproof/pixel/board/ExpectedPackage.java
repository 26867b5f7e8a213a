package partproof.pixel.board;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Component;
import partproof.part.PackageFamily;
import partproof.part.PadLayout;
import partproof.part.PadOrder;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelPart;
import partproof.text.Message;

/**
 * The package that a pixel's pads must suit.
 *
 * @param layout null if it is not known
 * @param pins from 1 on; empty if they are not known
 * @param fromSheet whether the pins are a sheet's, and not only a family's
 * @param mismatch says that value and footprint name different parts; empty if they do not
 */
record ExpectedPackage(
    Message name,
    @Nullable PadLayout layout,
    List<Role> pins,
    boolean fromSheet,
    Message mismatch) {
  /** A part that is chosen or ordered decides; else a footprint that names one; else the value. */
  static ExpectedPackage of(Pixel pixel) {
    Component component = pixel.component();
    PixelPart identity = pixel.identity();
    Optional<Part> part = pixel.part();
    Optional<PackageFamily> ofValue =
        part.flatMap(known -> PackageFamily.named(known.mpn()))
            .or(() -> part.isPresent() ? Optional.empty() : PackageFamily.named(component.value()));
    Optional<PackageFamily> ofFootprint =
        PackageFamily.named(component.footprint())
            .filter(family -> family.pins().size() == pixel.pins());
    boolean decided = identity != null && identity.isCertain();
    if (!decided
        && ofFootprint.isPresent()
        && ofValue.isPresent()
        && !ofValue.get().isLike(ofFootprint.get())
        // Six-pad LEDs share one footprint, whichever of them it is named after.
        && (ofValue.get().layout() != null || ofFootprint.get().layout() != null)) {
      return of(
          ofFootprint.get(),
          Message.of(
              "pixel.board:expected_package.other_footprint",
              component.value(),
              ofFootprint.get().name()));
    }
    // People leave a family's name on its through-hole LED too.
    boolean leaded =
        ofValue.filter(family -> family.layout() != PadLayout.ROW).isPresent()
            && component.isThroughHole();
    if (!decided && ofFootprint.isEmpty() && (leaded || PackageRule.padsMissTheBody(pixel))) {
      return new ExpectedPackage(
          Message.of("pixel.board:expected_package.led_they_suit"),
          null,
          List.of(),
          false,
          leaded
              ? Message.of("pixel.board:expected_package.leaded", component.value())
              : Message.of("pixel.board:expected_package.other_size", component.value()));
    }
    if (identity != null) {
      Optional<PadLayout> layout =
          Optional.ofNullable(identity.layout())
              .or(() -> decided ? Optional.empty() : ofFootprint.map(PackageFamily::layout));
      return new ExpectedPackage(
          Message.verbatim(identity.part().chosen().mpn()),
          layout.orElse(null),
          identity.pins(),
          true,
          Message.NONE);
    }
    return ofFootprint
        .or(() -> ofValue)
        .map(family -> of(family, Message.NONE))
        .orElseGet(() -> new ExpectedPackage(pixel.label(), null, List.of(), false, Message.NONE));
  }

  /** What the part's own drawing shows, where that is none of the usual layouts. */
  Optional<PadOrder> unusualOrder(Pixel pixel) {
    return pixel
        .part()
        .filter(part -> fromSheet)
        .flatMap(PadOrder::of)
        .filter(order -> order.layout().isEmpty());
  }

  private static ExpectedPackage of(PackageFamily family, Message mismatch) {
    return new ExpectedPackage(
        Message.verbatim(family.name()), family.layout(), family.pins(), false, mismatch);
  }
}
