package partproof.pixel.board;

import java.util.List;
import partproof.board.circuit.OptionValue;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Findings;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.PixelPart;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether each pixel is a part of the catalogue. */
final class PartRule {
  static final BoardRule<PixelCircuit> RULE = new BoardRule<>("board.part", PartRule::check);
  static final Message NAME_IT = Message.of("pixel.board:part_rule.name_it");

  private PartRule() {}

  /** Another rule's finding on a pixel that it cannot judge without a sheet. */
  static Finding needsSheet(BoardRule<PixelCircuit> rule, Pixel pixel, Message message) {
    return lackingSheet(rule.finding(Verdict.UNKNOWN, message, NAME_IT), pixel);
  }

  /**
   * Waits for the sheet of the pixel's value, or if the file gives none, for a part to be named.
   */
  static Finding lackingSheet(Finding finding, Pixel pixel) {
    String value = pixel.component().value();
    return value.isEmpty()
        ? finding.lacking(Missing.Kind.OPTION, "part")
        : finding.lacking(Missing.Kind.SHEET, value);
  }

  /** Waits for a value of the pixel's sheet, or for the sheet itself if it has none. */
  static Finding lackingValue(Finding finding, Pixel pixel, Key key) {
    return pixel.identity() == null
        ? lackingSheet(finding, pixel)
        : finding.lacking(Missing.Kind.VALUE, key.id()).judging(pixel.part().orElseThrow());
  }

  private static List<Finding> check(PixelCircuit circuit) {
    // A board with known parts needs no LED, and its coverage names the chips that were left out.
    if (circuit.pixels().isEmpty() && circuit.others().isEmpty()) {
      Finding none =
          RULE.finding(
              Verdict.UNKNOWN,
              Message.of("pixel.board:part_rule.no_led"),
              Message.of("pixel.board:part_rule.if_some_give_their"));
      return List.of(
          Findings.at(List.of(), none.lacking(Missing.Kind.OPTION, "bom"), circuit.board()));
    }
    return circuit.judgeEach(PartRule::judge);
  }

  private static Finding judge(Pixel pixel) {
    PixelPart identity = pixel.identity();
    if (identity == null) {
      String value = pixel.component().value();
      Message message =
          value.isEmpty()
              ? Message.of("pixel.board:part_rule.unnamed")
              : Message.of("pixel.board:part_rule.not_in_catalogue", value);
      Message fix =
          Message.of(
              "pixel.board:part_rule.name_its_value",
              value.isEmpty() ? "PART" : OptionValue.of(value, "PART"));
      return lackingSheet(RULE.finding(Verdict.UNKNOWN, message, fix), pixel);
    }
    String key =
        switch (identity.by()) {
          case CHOICE -> "pixel.board:part_rule.by_choice";
          case CODE -> "pixel.board:part_rule.by_code";
          case VALUE -> "pixel.board:part_rule.by_value";
          case FOOTPRINT -> "pixel.board:part_rule.by_footprint";
        };
    Part part = identity.part().chosen();
    return RULE.finding(Verdict.PASS, Message.of(key, pixel.label(), part.reference()))
        .withFound(part.mpn());
  }
}
