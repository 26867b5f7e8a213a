package partproof.pixel.controller.wled;

import java.util.List;

/**
 * WLED's budget for its pixel buffers: MAX_LED_MEMORY in const.h, and memUsage in bus_manager.cpp.
 * It creates no output that takes the sum past it. Where releases of one version differ, this
 * counts the least and allows the most.
 *
 * @param globalBuffer the setting {@code hw.led.ld}
 */
record WledMemory(WledChip chip, WledVersion version, boolean globalBuffer) {
  private static final int DMA_PIN = 3;

  int limit() {
    if (version == WledVersion.V16) {
      int kibibytes =
          switch (chip) {
            case ESP8266 -> 8;
            case ESP32S2 -> 48;
            case ESP32 -> 85;
            case ESP32C3 -> 100;
            case ESP32S3 -> 192;
          };
      // It lets the sum go 1 KiB over.
      return (kibibytes + 1) * 1024;
    }
    int thousand = version == WledVersion.V15_1 ? 1024 : 1000;
    return switch (chip) {
      case ESP8266 -> 4 * thousand;
      case ESP32S2, ESP32C3 -> 32 * thousand;
      case ESP32, ESP32S3 -> 64 * thousand;
    };
  }

  /** In bytes. */
  int neededBy(List<WledBus> buses) {
    return buses.stream().mapToInt(bus -> bus.length() * perPixel(bus)).sum();
  }

  private int perPixel(WledBus bus) {
    int bytes = bus.type().bits() / 8;
    int dmaCopies = version.isFrom(WledVersion.V15_1) ? 4 : 5;
    int copies = chip != WledChip.ESP8266 ? 2 : bus.pin() == DMA_PIN ? dmaCopies : 1;
    int shared =
        switch (version) {
          case V13 -> 0;
          case V14 -> globalBuffer ? 4 : 0;
          case V15_0, V15_1 -> globalBuffer ? Math.min(bytes, 4) : 0;
          case V16 -> 8;
        };
    return bytes * copies + shared;
  }
}
