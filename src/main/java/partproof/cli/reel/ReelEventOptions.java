package partproof.cli.reel;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The details of an event, as far as they were given. */
final class ReelEventOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "When it happened, in the site's zone unless it has an offset.")
  void time(String value) {
    typed.put("time", value);
  }

  @Option(
      names = "--temperature",
      paramLabel = "CELSIUS",
      description = "Of the room, cabinet or oven.")
  void temperature(String value) {
    typed.put("temperature", value);
  }

  @Option(
      names = "--humidity",
      paramLabel = "PERCENT",
      description = "Of the room or cabinet, or the card's highest changed spot.")
  void humidity(String value) {
    typed.put("humidity", value);
  }

  @Option(names = "--design", paramLabel = "NAME", description = "What was built.")
  void design(String value) {
    typed.put("design", value);
  }

  @Option(
      names = "--run",
      paramLabel = "REPORT",
      description = "The number of the filed reflow run.")
  void run(String value) {
    typed.put("run", value);
  }

  @Option(names = "--note", paramLabel = "TEXT", description = "Anything else to keep.")
  void note(String value) {
    typed.put("note", value);
  }

  @Option(
      names = "--waiver-name",
      paramLabel = "NAME",
      description = "Who allows a blocked reel to be used.")
  void waiverName(String value) {
    typed.put("waiver_name", value);
  }

  @Option(names = "--waiver-reason", paramLabel = "TEXT", description = "Why.")
  void waiverReason(String value) {
    typed.put("waiver_reason", value);
  }
}
