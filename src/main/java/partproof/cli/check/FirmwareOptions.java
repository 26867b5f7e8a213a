package partproof.cli.check;

import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What a person knows of the firmware and the strip, for a check or a suggestion. */
@Command
final class FirmwareOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(
      names = "--chip",
      paramLabel = "CHIP",
      description = "The controller's chip, such as esp32, esp8266, rp2040 or avr16.")
  void chip(String value) {
    typed.put("chip", value);
  }

  @Option(
      names = "--library-version",
      paramLabel = "VERSION",
      description = "The version of the firmware or its LED library.")
  void libraryVersion(String value) {
    typed.put("library-version", value);
  }

  @Option(
      names = "--strip-order",
      paramLabel = "ORDER",
      description = "The strip's own colour order. It outranks the sheet's.")
  void stripOrder(String value) {
    typed.put("strip-order", value);
  }

  @Option(names = "--pixels", paramLabel = "N", description = "The number of pixels.")
  void pixels(String value) {
    typed.put("pixels", value);
  }
}
