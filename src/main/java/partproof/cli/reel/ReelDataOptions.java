package partproof.cli.reel;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** What is written on a reel, as far as it was given. */
final class ReelDataOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The reel's name. A new reel without one is numbered.")
  void name(String value) {
    typed.put("name", value);
  }

  @Option(
      names = "--part",
      paramLabel = "PART",
      description = "A part number, alias or NUMBER@REVISION.")
  void part(String value) {
    typed.put("part", value);
  }

  @Option(names = "--lot", paramLabel = "LOT", description = "The vendor's lot.")
  void lot(String value) {
    typed.put("lot", value);
  }

  @Option(names = "--date-code", paramLabel = "CODE", description = "As printed.")
  void dateCode(String value) {
    typed.put("date_code", value);
  }

  @Option(names = "--quantity", paramLabel = "N", description = "Parts on the reel.")
  void quantity(String value) {
    typed.put("quantity", value);
  }

  @Option(names = "--level", paramLabel = "LEVEL", description = "The moisture level on the bag.")
  void level(String value) {
    typed.put("level", value);
  }

  @Option(names = "--floor-life", paramLabel = "HOURS", description = "The floor life on the bag.")
  void floorLife(String value) {
    typed.put("floor_life", value);
  }
}
