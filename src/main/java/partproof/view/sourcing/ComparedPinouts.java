package partproof.view.sourcing;

import java.util.List;
import partproof.part.PadOrder;
import partproof.render.draw.Picture;
import partproof.sourcing.compare.Comparison;
import partproof.text.Text;
import partproof.view.part.Pinout;

/** The pinout of each part of a comparison. */
public final class ComparedPinouts {
  private ComparedPinouts() {}

  public static List<Picture> of(Comparison comparison) {
    return comparison.parts().stream()
        .flatMap(
            part ->
                Pinout.of(part).stream()
                    .map(
                        picture ->
                            new Picture(
                                part.orderedReference(),
                                picture.body(),
                                !Pinout.isSymbol(part)
                                    ? picture.title() + ". " + picture.caption()
                                    : Text.of(
                                        "view.sourcing:compared_pinouts.pads_symbol_not_footprint",
                                        PadOrder.describe(part)
                                            .orElse(
                                                Text.of(
                                                    "view.sourcing:compared_pinouts.arrangement_not_known"))))))
        .toList();
  }
}
