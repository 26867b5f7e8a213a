package partproof.cli.reel;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The details of an event, as far as they were given. */
final class ReelEventOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(names = "--time", paramLabel = "TIME")
  void time(String value) {
    typed.put("time", value);
  }

  @Option(names = "--temperature", paramLabel = "CELSIUS")
  void temperature(String value) {
    typed.put("temperature", value);
  }

  @Option(names = "--humidity", paramLabel = "PERCENT")
  void humidity(String value) {
    typed.put("humidity", value);
  }

  @Option(names = "--design", paramLabel = "NAME")
  void design(String value) {
    typed.put("design", value);
  }

  @Option(names = "--run", paramLabel = "REPORT")
  void run(String value) {
    typed.put("run", value);
  }

  @Option(names = "--note", paramLabel = "TEXT")
  void note(String value) {
    typed.put("note", value);
  }

  @Option(names = "--waiver-name", paramLabel = "NAME")
  void waiverName(String value) {
    typed.put("waiver_name", value);
  }

  @Option(names = "--waiver-reason", paramLabel = "TEXT")
  void waiverReason(String value) {
    typed.put("waiver_reason", value);
  }
}
