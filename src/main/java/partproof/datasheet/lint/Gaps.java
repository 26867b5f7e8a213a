package partproof.datasheet.lint;

import java.util.List;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Needs;
import partproof.part.SheetFinding;

/** What checks need and the sheet's text does not give. */
final class Gaps {
  private static final List<SheetFinding> GAPS =
      List.of(
          gap("pin", "No pin table was found; the pinout may be only a drawing."),
          gap("rating.supply", "No supply range was found."),
          gap("electrical.vih", "No input-high threshold was found."),
          gap("timing", "No bit timing was found."),
          gap("timing.reset", "No reset time was found."),
          gap("protocol.color_order", "No colour order was found."),
          gap("msl.level", "Neither a moisture level nor a floor life was found."),
          gap("reflow.peak", "No reflow peak temperature was found."),
          gap(
              "reflow",
              "The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture."));

  private Gaps() {}

  static List<SheetFinding> in(Datasheet sheet) {
    Stream<SheetFinding> unnamed =
        sheet.value("mpn").isPresent()
            ? Stream.empty()
            : Stream.of(gap("mpn", "The sheet gives no part number."));
    return Stream.concat(unnamed, GAPS.stream().filter(gap -> Needs.lacksAll(sheet, gap.subject())))
        .toList();
  }

  private static SheetFinding gap(String subject, String message) {
    return new SheetFinding(SheetFinding.Kind.MISSING, subject, message, List.of());
  }
}
