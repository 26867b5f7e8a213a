package partproof.pixel.bench.rig;

import static partproof.pixel.bench.rig.WledOutput.require;

import com.fasterxml.jackson.databind.JsonNode;
import partproof.text.Message;

/** What WLED's gamma and brightness make of a byte of live data. */
final class WledLevels {
  private static final int MIN_BRIGHTNESS = 32;
  private static final double USUAL_GAMMA = 2.8;

  /** For each level on the wire, the least input that comes closest without exceeding it. */
  private final byte[] inputs = new byte[256];

  private final byte[] reached = new byte[256];

  WledLevels(JsonNode cfg, JsonNode state, WledVersion version) {
    double gamma = cfg.at("/if/live/no-gc").asBoolean(true) ? 1 : gamma(cfg, "col", USUAL_GAMMA);
    int brightness = brightness(cfg, state, version);
    int highest = 0;
    for (int input = 1; input < 256; input++) {
      int output = corrected(input, gamma) * (brightness + 1) / 256;
      for (int level = output; output > highest && level < 256; level++) {
        inputs[level] = (byte) input;
        reached[level] = (byte) output;
      }
      highest = Math.max(highest, output);
    }
  }

  byte input(byte wanted) {
    return inputs[wanted & 0xFF];
  }

  /** The levels that {@link #input} puts on the wire. */
  byte[] reached(byte[] wanted) {
    byte[] wire = new byte[wanted.length];
    for (int i = 0; i < wire.length; i++) {
      wire[i] = reached[wanted[i] & 0xFF];
    }
    return wire;
  }

  /** Colour and brightness each have a switch, which is stored as 1 when off, and share a value. */
  private static double gamma(JsonNode cfg, String use, double usual) {
    double setting = cfg.at("/light/gc").path(use).asDouble(usual);
    return setting <= 1 ? 1 : cfg.at("/light/gc/val").asDouble(setting);
  }

  private static int brightness(JsonNode cfg, JsonNode state, WledVersion version) {
    boolean forced = cfg.at("/if/live/maxbri").asBoolean();
    int set = forced ? 255 : state.path("bri").asInt(255);
    int percent = cfg.at("/light/scale-bri").asInt(100);
    double gamma = gamma(cfg, "bri", 1);
    int brightness;
    // Release 16 moved the brightness factor from before the gamma to after it.
    if (version.isBefore(16)) {
      brightness = corrected(Math.min(255, set * percent / 100), gamma);
    } else {
      brightness = forced ? 255 : Math.min(255, corrected(set, gamma) * percent / 100);
    }
    require(
        brightness >= MIN_BRIGHTNESS,
        gamma > 1
            ? Message.of("bench.rig:wled_levels.dim_after_gamma", brightness)
            : Message.of("bench.rig:wled_levels.dim", brightness));
    return brightness;
  }

  private static int corrected(int level, double gamma) {
    return (int) Math.round(255 * Math.pow(level / 255.0, gamma));
  }
}
