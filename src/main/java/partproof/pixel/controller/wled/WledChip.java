package partproof.pixel.controller.wled;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import partproof.input.BadInputException;
import partproof.text.Text;

/** The chips that WLED runs on. */
enum WledChip {
  ESP8266(0, 16, false),
  ESP32(8, 33, true),
  ESP32S2(4, 46, true),
  ESP32S3(4, 48, true),
  ESP32C3(2, 21, false);

  private final int rmtChannels;
  private final int highestOutputPin;
  private final boolean parallel;

  WledChip(int rmtChannels, int highestOutputPin, boolean parallel) {
    this.rmtChannels = rmtChannels;
    this.highestOutputPin = highestOutputPin;
    this.parallel = parallel;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  int rmtChannels() {
    return rmtChannels;
  }

  boolean hasParallelI2s() {
    return parallel;
  }

  /** How many entries of {@code hw.com} it keeps. */
  int orderOverrides() {
    return this == ESP8266 || this == ESP32S2 ? 5 : 10;
  }

  /** The file names no chip, but some keys and pins exist only on some. */
  static List<WledChip> of(JsonNode cfg, List<WledBus> buses, String given) {
    if (!given.isEmpty()) {
      return List.of(
          Arrays.stream(values())
              .filter(chip -> chip.label().equals(given))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          Text.of("controller.wled:wled_chip.wled_does_not_run", given))));
    }
    int buttons = cfg.at("/hw/btn/max").asInt();
    boolean family = buttons == 4 || buttons == 32 || cfg.path("wifi").has("txpwr");
    if (cfg.has("eth") || cfg.at("/um/AudioReactive").has("analogmic")) {
      return List.of(ESP32);
    }
    // Only the newer ESP32s have a digital microphone's settings and not an analogue one's.
    boolean newer = cfg.at("/um/AudioReactive").has("digitalmic");
    List<WledChip> possible =
        Arrays.stream(values())
            .filter(chip -> !newer || (chip != ESP32 && chip != ESP8266))
            .filter(chip -> buses.stream().allMatch(bus -> chip.hasPin(bus.pin())))
            .filter(chip -> chip != ESP32C3 || buses.stream().noneMatch(WledBus::asksForI2s))
            .toList();
    List<WledChip> likely =
        possible.stream()
            .filter(chip -> chip == ESP8266 ? !family : family || (buttons != 2 && buttons != 10))
            .toList();
    // A custom build can change the number of buttons; it cannot add pins.
    return !likely.isEmpty() ? likely : !possible.isEmpty() ? possible : List.of(values());
  }

  private boolean hasPin(int pin) {
    return pin <= highestOutputPin && (this == ESP32 || pin < 22 || pin > 25);
  }
}
