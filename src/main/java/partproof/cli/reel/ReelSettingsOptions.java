package partproof.cli.reel;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The tracker's settings, as far as they were given. */
final class ReelSettingsOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "In which times are typed and shown, such as Asia/Shanghai.")
  void zone(String value) {
    typed.put("zone", value);
  }

  @Option(
      names = "--pause-after-long-exposure",
      paramLabel = "yes|no",
      description = "Dry storage pauses levels 4 to 6 after more than 8 h out. Default: no.")
  void pauseAfterLongExposure(String value) {
    typed.put("pause_after_long_exposure", value);
  }

  @Option(
      names = "--trust-unverified",
      paramLabel = "yes|no",
      description = "Unverified figures of J-STD-033 may give a pass. Default: no.")
  void trustUnverified(String value) {
    typed.put("trust_unverified", value);
  }

  @Option(
      names = "--warning-minutes",
      paramLabel = "N",
      description = "How long before a deadline a reel is flagged. Default: 60.")
  void warningMinutes(String value) {
    typed.put("warning_minutes", value);
  }

  @Option(
      names = "--room-temperature",
      paramLabel = "CELSIUS",
      description = "For events that give none.")
  void roomTemperature(String value) {
    typed.put("room_temperature", value);
  }

  @Option(
      names = "--room-humidity",
      paramLabel = "PERCENT",
      description = "For events that give none.")
  void roomHumidity(String value) {
    typed.put("room_humidity", value);
  }

  @Option(
      names = "--cabinet-temperature",
      paramLabel = "CELSIUS",
      description = "For events that give none.")
  void cabinetTemperature(String value) {
    typed.put("cabinet_temperature", value);
  }

  @Option(
      names = "--cabinet-humidity",
      paramLabel = "PERCENT",
      description = "For events that give none.")
  void cabinetHumidity(String value) {
    typed.put("cabinet_humidity", value);
  }
}
