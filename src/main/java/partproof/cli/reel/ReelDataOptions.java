package partproof.cli.reel;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** What is written on a reel, as far as it was given. */
final class ReelDataOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(names = "--name", paramLabel = "NAME")
  void name(String value) {
    typed.put("name", value);
  }

  @Option(names = "--part", paramLabel = "PART")
  void part(String value) {
    typed.put("part", value);
  }

  @Option(names = "--lot", paramLabel = "LOT")
  void lot(String value) {
    typed.put("lot", value);
  }

  @Option(names = "--date-code", paramLabel = "CODE")
  void dateCode(String value) {
    typed.put("date_code", value);
  }

  @Option(names = "--quantity", paramLabel = "N")
  void quantity(String value) {
    typed.put("quantity", value);
  }

  @Option(names = "--level", paramLabel = "LEVEL")
  void level(String value) {
    typed.put("level", value);
  }

  @Option(names = "--floor-life", paramLabel = "HOURS")
  void floorLife(String value) {
    typed.put("floor_life", value);
  }
}
