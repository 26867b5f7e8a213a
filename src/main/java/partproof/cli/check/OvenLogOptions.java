package partproof.cli.check;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What a person says of a log that does not explain itself. */
@Command
final class OvenLogOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "The probes, by name or number from 1; repeat it, or put commas between.")
  void column(String value) {
    typed.merge("column", value, (earlier, more) -> earlier + "," + more);
  }

  @Option(
      names = "--time-column",
      paramLabel = "COLUMN",
      description = "The column of times, by name or number.")
  void timeColumn(String value) {
    typed.put("time-column", value);
  }

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of the times, such as s or ms.")
  void unit(String value) {
    typed.put("unit", value);
  }

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "The scale of the temperatures, such as C or F.")
  void scale(String value) {
    typed.put("scale", value);
  }

  @Option(
      names = "--interval",
      paramLabel = "SECONDS",
      description = "From one row to the next, if the log has no times.")
  void interval(String value) {
    typed.put("interval", value);
  }
}
