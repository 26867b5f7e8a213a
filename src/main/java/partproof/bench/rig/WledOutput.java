package partproof.bench.rig;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.BooleanSupplier;

/** What WLED does to live data on its way to one output, undone. */
final class WledOutput {
  private static final List<String> ORDERS = List.of("GRB", "RGB", "BRG", "RBG", "BGR", "GBR");

  /** The byte that each upper nibble of an order exchanges with white. */
  private static final List<Integer> SWAPPED_BYTE = List.of(3, 2, 0, 1);

  /** Every chip and version keeps this many entries of {@code hw.com}. */
  private static final int SURE_OVERRIDES = 5;

  private static final int MIN_BRIGHTNESS = 32;
  private static final int MAX_PIXELS = 16_384;

  private final JsonNode bus;
  private final JsonNode overrides;
  private final int width;
  private final int firstPixel;
  private final byte[] levels;

  /** {@code hasMap} says whether the controller holds a default LED map. */
  WledOutput(JsonNode cfg, JsonNode state, int number, BooleanSupplier hasMap) {
    JsonNode led = cfg.at("/hw/led");
    JsonNode live = cfg.at("/if/live");
    bus = led.path("ins").path(number - 1);
    overrides = cfg.at("/hw/com");
    require(bus.isObject(), "it has no output " + number, "choose another with ,output=N");
    int type = bus.path("type").asInt() & 0x7F;
    require(
        type == 22 || type == 24 || type == 30,
        "its output has LED type " + type,
        "choose WS281x, 400kHz or SK6812 RGBW");
    width = type == 30 ? 4 : 3;
    require(length() > 0 && length() <= MAX_PIXELS, "its output's length is " + length(), "set it");
    require(bus.path("skip").asInt() == 0, "it skips the first LEDs", "set that to 0");
    require(
        live.path("en").asBoolean(true), "it takes no live data", "turn on Receive UDP realtime");
    require(state.path("lor").asInt() == 0, "live data is overridden", "end the override");
    require(!led.path("cct").asBoolean(), "it corrects the white balance", "turn that off");
    int white = led.path("rgbwm").asInt(255);
    require(
        width == 3 || (white == 255 ? bus.path("rgbwm").asInt() : white) == 0,
        "it works out white from RGB",
        "set that to None");
    require(
        !live.path("mso").asBoolean() || isPlain(state),
        "it uses the main segment only",
        "turn that off");
    require(
        !live.path("rlm").asBoolean(true)
            || !(led.has("matrix") || state.path("ledmap").asInt() > 0 || hasMap.getAsBoolean()),
        "it applies an LED map or a matrix",
        "turn off Respect LED Maps");
    firstPixel = start() - live.path("offset").asInt() - live.at("/dmx/addr").asInt(1) / width;
    require(
        firstPixel >= 0,
        "its live offset or DMX address hides the first pixel",
        "set them to 0 and 1");
    require(
        overrides.size() <= SURE_OVERRIDES, "it has many colour order overrides", "remove some");
    levels = levels(gamma(cfg), brightness(cfg, state));
    data(new byte[0]); // Refuses an unknown order before anything is sent.
  }

  int width() {
    return width;
  }

  int length() {
    return bus.path("len").asInt();
  }

  /** Where the output begins in the DDP stream, in bytes. */
  int offset() {
    return firstPixel * width;
  }

  /** The R, G, B(, W) of the whole output that puts these bytes on the wire, or just below them. */
  byte[] data(byte[] wire) {
    byte[] data = new byte[length() * width];
    for (int pixel = 0; pixel < length(); pixel++) {
      String order = order(pixel);
      int place = bus.path("rev").asBoolean() ? length() - 1 - pixel : pixel;
      for (int i = 0; i < width && pixel * width + i < wire.length; i++) {
        data[place * width + "RGBW".indexOf(order.charAt(i))] =
            levels[wire[pixel * width + i] & 0xFF];
      }
    }
    return data;
  }

  private int start() {
    return bus.path("start").asInt();
  }

  private String order(int pixel) {
    int setting = bus.path("order").asInt();
    for (JsonNode override : overrides) {
      int into = start() + pixel - override.path("start").asInt();
      if (into >= 0 && into < override.path("len").asInt()) {
        int own = override.path("order").asInt();
        require((own | setting) >> 4 == 0, "an order override meets a swap of white", "remove one");
        setting = own;
        break;
      }
    }
    require(
        setting >= 0 && (setting & 15) < ORDERS.size() && setting >> 4 < SWAPPED_BYTE.size(),
        "its colour order is " + setting,
        "choose RGB");
    char[] bytes = (ORDERS.get(setting & 15) + "W").toCharArray();
    int swapped = width == 4 ? SWAPPED_BYTE.get(setting >> 4) : 3;
    bytes[3] = bytes[swapped];
    bytes[swapped] = 'W';
    return new String(bytes);
  }

  /** Whether the main segment maps live pixels straight on to this output. */
  private boolean isPlain(JsonNode state) {
    return state
        .path("seg")
        .valueStream()
        .filter(segment -> segment.path("id").asInt() == state.path("mainseg").asInt())
        .anyMatch(
            segment ->
                segment.path("start").asInt() == 0
                    && segment.path("stop").asInt() >= start() + length()
                    && segment.path("grp").asInt(1) == 1
                    && segment.path("spc").asInt() == 0
                    && segment.path("of").asInt() == 0
                    && segment.path("bri").asInt(255) == 255
                    && segment.path("on").asBoolean(true)
                    && !segment.path("rev").asBoolean()
                    && !segment.path("mi").asBoolean());
  }

  private static double gamma(JsonNode cfg) {
    double colour = cfg.at("/light/gc/col").asDouble(2.8);
    return cfg.at("/if/live/no-gc").asBoolean(true) || colour <= 1
        ? 1
        : cfg.at("/light/gc/val").asDouble(colour);
  }

  private static int brightness(JsonNode cfg, JsonNode state) {
    if (cfg.at("/if/live/maxbri").asBoolean()) {
      return 255;
    }
    int brightness = state.path("bri").asInt(255) * cfg.at("/light/scale-bri").asInt(100) / 100;
    require(
        brightness >= MIN_BRIGHTNESS, "its brightness is " + brightness + " of 255", "turn it up");
    return Math.min(255, brightness);
  }

  /** For each level, the least input that comes closest without exceeding it. */
  private static byte[] levels(double gamma, int brightness) {
    byte[] levels = new byte[256];
    int reached = 0;
    for (int input = 1; input < 256; input++) {
      int output = (int) Math.round(255 * Math.pow(input / 255.0, gamma)) * (brightness + 1) / 256;
      for (int level = output; output > reached && level < 256; level++) {
        levels[level] = (byte) input;
      }
      reached = Math.max(reached, output);
    }
    return levels;
  }

  private static void require(boolean holds, String cause, String cure) {
    if (!holds) {
      throw new RigException("WLED cannot serve as a rig while " + cause + "; " + cure);
    }
  }
}
