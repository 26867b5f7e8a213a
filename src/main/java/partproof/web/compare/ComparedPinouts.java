package partproof.web.compare;

import java.util.List;
import partproof.part.PadLayout;
import partproof.sourcing.compare.Comparison;
import partproof.text.Text;
import partproof.web.draw.Picture;
import partproof.web.draw.Pinout;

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
                                part.reference(),
                                picture.body(),
                                Text.of(
                                    "web.compare:compare_page.pads_symbol_not_footprint",
                                    PadLayout.of(part)
                                        .map(PadLayout::description)
                                        .orElse(
                                            Text.of(
                                                "web.compare:compare_page.arrangement_not_known"))))))
        .toList();
  }
}
