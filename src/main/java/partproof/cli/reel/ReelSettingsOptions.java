package partproof.cli.reel;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The tracker's settings, as far as they were given. */
final class ReelSettingsOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(names = "--zone", paramLabel = "ZONE")
  void zone(String value) {
    typed.put("zone", value);
  }

  @Option(names = "--pause-after-long-exposure", paramLabel = "yes|no")
  void pauseAfterLongExposure(String value) {
    typed.put("pause_after_long_exposure", value);
  }

  @Option(names = "--trust-unverified", paramLabel = "yes|no")
  void trustUnverified(String value) {
    typed.put("trust_unverified", value);
  }

  @Option(names = "--warning-minutes", paramLabel = "N")
  void warningMinutes(String value) {
    typed.put("warning_minutes", value);
  }

  @Option(names = "--room-temperature", paramLabel = "CELSIUS")
  void roomTemperature(String value) {
    typed.put("room_temperature", value);
  }

  @Option(names = "--room-humidity", paramLabel = "PERCENT")
  void roomHumidity(String value) {
    typed.put("room_humidity", value);
  }

  @Option(names = "--cabinet-temperature", paramLabel = "CELSIUS")
  void cabinetTemperature(String value) {
    typed.put("cabinet_temperature", value);
  }

  @Option(names = "--cabinet-humidity", paramLabel = "PERCENT")
  void cabinetHumidity(String value) {
    typed.put("cabinet_humidity", value);
  }
}
