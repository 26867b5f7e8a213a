package partproof.pixel.board;

import java.util.List;
import partproof.board.PlacedFinding;
import partproof.board.circuit.Identity;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether each pixel is a part of the catalogue. */
final class PartRule {
  static final String NAME_IT = "Import its sheet, or name the part with --part.";

  private static final String RULE = "board.part";

  private PartRule() {}

  static List<PlacedFinding> check(PixelCircuit circuit) {
    if (circuit.pixels().isEmpty()) {
      Finding none =
          Finding.of(RULE, "the board", Verdict.UNKNOWN, "No fitted addressable LED was found.")
              .withFix("If it has some, give their values with --bom.");
      return List.of(PlacedFinding.at(List.of(), none, circuit.board()));
    }
    return PlacedFinding.grouped(circuit.pixels(), circuit.board(), PartRule::judge);
  }

  private static Finding judge(Pixel pixel) {
    Identity identity = pixel.identity();
    if (identity == null) {
      String value = pixel.component().value();
      return Finding.of(
              RULE,
              "",
              Verdict.UNKNOWN,
              (value.isEmpty()
                      ? "The file does not name this LED"
                      : "\"" + value + "\" is not in the catalogue")
                  + ", so only the rules that need no sheet could judge it.")
          .withFix(
              "Import its sheet, or name the part with --part "
                  + (value.isEmpty()
                      ? "PART"
                      : value.matches("[\\w+/.-]+") ? value + "=PART" : "'" + value + "=PART'")
                  + ", or give its number with --bom.");
    }
    String how =
        switch (identity.by()) {
          case CHOICE -> "as you chose";
          case CODE -> "by its part number or order code";
          case VALUE -> "by its value";
          case FOOTPRINT -> "by its footprint alone";
        };
    return Finding.of(
            RULE,
            "",
            Verdict.PASS,
            "\""
                + pixel.name()
                + "\" is taken as "
                + identity.part().chosen().reference()
                + ", "
                + how
                + ".")
        .withFound(identity.part().chosen().mpn());
  }
}
