package partproof.pixel.controller.wled;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/**
 * One single-wire entry of {@code hw.led.ins}.
 *
 * @param position its place among all outputs, clocked and PWM ones too
 */
record WledBus(JsonNode json, int position, WledType type, int pin, int start, int length) {
  private static final int WHITE_ONLY = 19;

  /** Well over what any build has room for. */
  private static final int MOST_OUTPUTS = 64;

  /** Entries with no pin or no length are dropped, as WLED drops them. */
  static List<WledBus> in(InputFile file, JsonNode ins) {
    if (ins.size() > MOST_OUTPUTS) {
      throw new BadInputException(
          Text.of("controller.wled:wled_bus.lists_outputs_more_than", file.name(), ins.size()));
    }
    List<WledBus> buses = new ArrayList<>();
    int position = 0;
    for (JsonNode entry : ins) {
      int length = whole(file, entry, "len", 1);
      JsonNode pins = entry.path("pin");
      JsonNode pin = pins.path(0);
      if (entry.hasNonNull("pin")
          && !(pins.isArray() && (pins.isEmpty() || pin.canConvertToExactIntegral()))) {
        throw new BadInputException(
            Text.of("controller.wled:wled_bus.pin_must_list_numbers", file.name()));
      }
      if (length == 0 || pin.asInt(-1) < 0) {
        continue;
      }
      // Old files keep the refresh flag in the type's top bit.
      int code = whole(file, entry, "type", WledType.RGB) & 0x7F;
      Optional<WledType> type = WledType.withCode(code);
      if (type.isPresent()) {
        buses.add(
            new WledBus(
                entry, position, type.get(), pin.asInt(), whole(file, entry, "start", 0), length));
      } else if (code >= 16 && code < 40) {
        throw new BadInputException(
            Text.of("controller.wled:wled_bus.led_type_no_driver", file.name(), code));
      }
      position++;
    }
    return buses;
  }

  /** Whether an entry is a strip with a clock line. */
  static boolean isClocked(JsonNode entry) {
    int code = entry.path("type").asInt() & 0x7F;
    return code >= 48 && code < 64;
  }

  /** WLED takes a value of the wrong kind as absent, which the file's author cannot have meant. */
  static int whole(InputFile file, JsonNode json, String key, int absent) {
    JsonNode value = json.path(key);
    if (value.isMissingNode() || value.isNull()) {
      return absent;
    }
    if (value.isBoolean()) {
      return value.asInt();
    }
    if (!value.canConvertToExactIntegral() || value.asLong() < 0 || value.asLong() > 1_000_000) {
      throw new BadInputException(
          Text.of("controller.wled:wled_bus.must_whole_number_not", file.name(), key, value));
    }
    return value.asInt();
  }

  /** The chips on the wire: dark leading ones count, and a white-only chip drives three LEDs. */
  int pixels(InputFile file) {
    return (type.code() == WHITE_ONLY ? (length + 2) / 3 : length) + skipped(file);
  }

  int skipped(InputFile file) {
    return whole(file, json, "skip", 0);
  }

  boolean asksForI2s() {
    return json.path("drv").asInt() == 1;
  }
}
