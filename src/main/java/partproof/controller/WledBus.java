package partproof.controller;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.input.InputFile;

/**
 * One single-wire entry of {@code hw.led.ins}.
 *
 * @param position its place among all outputs, clocked and PWM ones too
 */
record WledBus(JsonNode json, int position, WledType type, int pin, int start, int length) {
  private static final int WHITE_ONLY = 19;

  /** Entries with no pin or no length are dropped, as WLED drops them. */
  static List<WledBus> in(InputFile file, JsonNode ins) {
    List<WledBus> buses = new ArrayList<>();
    int position = 0;
    for (JsonNode entry : ins) {
      int length = whole(file, entry, "len", 1);
      JsonNode pin = entry.path("pin").path(0);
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
            file.name() + ": LED type " + code + " has no driver in WLED 0.13 to 16");
      }
      position++;
    }
    return buses;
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
          file.name() + ": \"" + key + "\" must be a whole number, not " + value);
    }
    return value.asInt();
  }

  /** The chips on the wire: dark leading ones count, and a white-only chip drives three LEDs. */
  int pixels(InputFile file) {
    int leds = length + whole(file, json, "skip", 0);
    return type.code() == WHITE_ONLY ? (leds + 2) / 3 : leds;
  }
}
