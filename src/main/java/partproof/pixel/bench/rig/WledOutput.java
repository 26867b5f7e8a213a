package partproof.pixel.bench.rig;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.BooleanSupplier;
import partproof.text.Message;
import partproof.text.Text;

/**
 * Reverses what WLED does to live data on its way to one output, so the wire gets the wanted bytes.
 */
final class WledOutput {
  private static final List<String> ORDERS = List.of("GRB", "RGB", "BRG", "RBG", "BGR", "GBR");

  /** The byte that each upper nibble of an order exchanges with white. */
  private static final List<Integer> SWAPPED_BYTE = List.of(3, 2, 0, 1);

  /** Every chip and version keeps this many entries of {@code hw.com}. */
  private static final int SURE_OVERRIDES = 5;

  /** So many repeats fall within the live timeout, since Wi-Fi loses some. */
  private static final int REPEATS_A_TIMEOUT = 4;

  /** The limiter must leave enough for one pixel to be seen. */
  private static final int LEAST_ROOM_MA = 3;

  private static final int MAX_PIXELS = 16_384;

  private final JsonNode bus;
  private final JsonNode overrides;
  private final int width;
  private final int firstPixel;
  private final WledLevels levels;
  private final WledLimiter limiter;
  private final long liveTimeoutMs;

  /** {@code hasMap} says whether the controller holds a default LED map. */
  WledOutput(
      JsonNode cfg, JsonNode state, WledVersion version, int number, BooleanSupplier hasMap) {
    JsonNode led = cfg.at("/hw/led");
    JsonNode live = cfg.at("/if/live");
    bus = led.path("ins").path(number - 1);
    overrides = cfg.at("/hw/com");
    require(bus.isObject(), Message.of("bench.rig:wled_output.no_output_choose_another", number));
    int type = bus.path("type").asInt() & 0x7F;
    require(
        type == 22 || type == 24 || type == 30,
        Message.of("bench.rig:wled_output.output_led_type_choose", type));
    width = type == 30 ? 4 : 3;
    require(
        length() > 0 && length() <= MAX_PIXELS,
        Message.of("bench.rig:wled_output.output_length_set", length()));
    require(
        bus.path("skip").asInt() == 0, Message.of("bench.rig:wled_output.skips_first_leds_set"));
    require(
        width == 3 || version.takesRgbw(),
        Message.of("bench.rig:wled_output.version_which_takes_no", version.text()));
    liveTimeoutMs = 100L * live.path("timeout").asInt(25);
    require(liveTimeoutMs > 0, Message.of("bench.rig:wled_output.realtime_timeout_under_ms"));
    require(
        state.path("lor").asInt() == 0,
        Message.of("bench.rig:wled_output.live_data_overridden_end"));
    require(
        !led.path("cct").asBoolean(),
        Message.of("bench.rig:wled_output.corrects_white_balance_turn"));
    int white = led.path("rgbwm").asInt(255);
    require(
        width == 3 || (white == 255 ? bus.path("rgbwm").asInt() : white) == 0,
        Message.of("bench.rig:wled_output.works_out_white_from"));
    require(
        !live.path("mso").asBoolean() || isPlain(state),
        Message.of("bench.rig:wled_output.uses_main_segment_only"));
    require(
        !live.path("rlm").asBoolean(true)
            || !(led.has("matrix") || state.path("ledmap").asInt() > 0 || hasMap.getAsBoolean()),
        Message.of("bench.rig:wled_output.applies_led_map_matrix"));
    firstPixel = start() - live.path("offset").asInt() - live.at("/dmx/addr").asInt(1) / width;
    require(firstPixel >= 0, Message.of("bench.rig:wled_output.live_offset_dmx_address"));
    require(
        overrides.size() <= SURE_OVERRIDES,
        Message.of("bench.rig:wled_output.many_colour_order_overrides"));
    levels = new WledLevels(cfg, state, version);
    limiter = WledLimiter.of(led, bus, width, version);
    require(
        limiter.room() >= LEAST_ROOM_MA,
        Message.of("bench.rig:wled_output.current_limiter_leaves_nothing"));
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

  /** How often a frame must be sent, or WLED goes back to its own effect. */
  long repeatMs() {
    return Math.min(FrameRepeater.USUAL_INTERVAL_MS, liveTimeoutMs / REPEATS_A_TIMEOUT);
  }

  /** These bytes, or as near below them as its brightness and its limiter allow. */
  byte[] delivered(byte[] wanted) {
    return levels.reached(limiter.fit(levels.reached(wanted)));
  }

  /** The R, G, B(, W) of the whole output that puts {@link #delivered} on the wire. */
  byte[] data(byte[] wanted) {
    byte[] wire = delivered(wanted);
    byte[] data = new byte[length() * width];
    for (int pixel = 0; pixel < length(); pixel++) {
      String order = order(pixel);
      int place = bus.path("rev").asBoolean() ? length() - 1 - pixel : pixel;
      for (int i = 0; i < width && pixel * width + i < wire.length; i++) {
        data[place * width + "RGBW".indexOf(order.charAt(i))] =
            levels.input(wire[pixel * width + i]);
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
        require(
            (own | setting) >> 4 == 0,
            Message.of("bench.rig:wled_output.order_override_meets_swap"));
        setting = own;
        break;
      }
    }
    require(
        setting >= 0 && (setting & 15) < ORDERS.size() && setting >> 4 < SWAPPED_BYTE.size(),
        Message.of("bench.rig:wled_output.colour_order_choose_rgb", setting));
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

  static void require(boolean holds, Message causeAndCure) {
    if (!holds) {
      throw new RigException(Text.of("bench.rig:wled_output.wled_cannot_serve_rig", causeAndCure));
    }
  }
}
