package partproof.board.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import partproof.board.Boards;
import partproof.part.TestParts;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Sheets and lands for the tests of the general rules. */
final class Parts {
  /** Pins 1, 2 and 3 of a SOT-23 on the front, each as "name=net". */
  static final String SOT_23 = "%s@-0.94,-0.95 %s@-0.94,0.95 %s@0.94,0";

  private static final Map<String, String> TYPES =
      Map.of(
          "VCC",
          "power",
          "VIN",
          "power",
          "VCCA",
          "power",
          "VCCB",
          "power",
          "VEE",
          "power",
          "VBAT",
          "power",
          "GND",
          "ground",
          "VOUT",
          "power_out",
          "EN",
          "enable_high",
          "NC",
          "unconnected");

  private Parts() {}

  /** Pins are named from 1, with ":type" where the name does not give it. */
  static Boards with(
      Boards board, String mpn, String category, String packaged, String pins, String... values) {
    List<String> all = new ArrayList<>(List.of("category=" + category, "package.name=" + packaged));
    List<String> names = Stream.of(pins.split(" ")).filter(name -> !name.isEmpty()).toList();
    for (int i = 0; i < names.size(); i++) {
      String[] pin = names.get(i).split(":", -1);
      all.add("pin_name." + (i + 1) + "=" + pin[0]);
      all.add(
          "pin_type."
              + (i + 1)
              + "="
              + (pin.length > 1 ? pin[1] : TYPES.getOrDefault(pin[0], "passive")));
    }
    all.addAll(List.of(values));
    return board.knowing(TestParts.part(mpn, "A", all.toArray(String[]::new)));
  }

  static Boards with(String mpn, String category, String packaged, String pins, String... values) {
    return with(new Boards().fed(), mpn, category, packaged, pins, values);
  }

  /** The worst that a rule says of a component: its verdict, or "silent". */
  static String verdict(Boards board, String rule, String reference) {
    return board.check().report().findings().stream()
        .filter(
            finding -> finding.rule().equals("board." + rule) && finding.refs().contains(reference))
        .map(Finding::verdict)
        .reduce(Verdict::worse)
        .map(Verdict::label)
        .orElse("silent");
  }
}
