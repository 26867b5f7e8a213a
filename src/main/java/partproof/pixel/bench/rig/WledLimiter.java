package partproof.pixel.bench.rig;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * WLED's current limiter. Its releases dim by slightly different rules, so frames are dimmed here
 * until it has nothing to do, and what reaches the strip is known.
 *
 * @param room the mA that it leaves for light, by its own estimate; infinite if it is off
 * @param pixel the mA that it reckons for a white pixel, or {@link #WS2815}
 */
record WledLimiter(double room, int pixel, int width) {
  /** The most that it sets aside for the controller; an ESP8266 gets 80 mA. */
  private static final int CONTROLLER_MA = 120;

  private static final int USUAL_PIXEL_MA = 55;

  /** In place of a current, this asks for a model in which only the brightest colour counts. */
  private static final int WS2815 = 255;

  private static final int WS2815_MA = 12;

  static WledLimiter of(JsonNode led, JsonNode bus, int width, WledVersion version) {
    int pixel = bus.path("ledma").asInt(led.path("ledma").asInt(USUAL_PIXEL_MA));
    int allPixels =
        led.path("ins").valueStream().mapToInt(output -> output.path("len").asInt()).sum();
    double shared = room(led, allPixels);
    double own = room(bus, bus.path("len").asInt());
    // From release 16, a limit for the whole controller replaces those of its outputs.
    double room = Double.isFinite(shared) && !version.isBefore(16) ? shared : Math.min(shared, own);
    return new WledLimiter(pixel == 0 ? Double.POSITIVE_INFINITY : room, pixel, width);
  }

  /** It reckons 1 mA for a dark pixel. */
  private static double room(JsonNode limited, int pixels) {
    int limit = limited.path("maxpwr").asInt();
    return limit > 0 ? Math.max(0, limit - CONTROLLER_MA - pixels) : Double.POSITIVE_INFINITY;
  }

  byte[] fit(byte[] wire) {
    double wanted = 0;
    for (int at = 0; at < wire.length; at += width) {
      int sum = 0;
      int brightest = 0;
      for (int i = at; i < Math.min(at + width, wire.length); i++) {
        sum += wire[i] & 0xFF;
        brightest = Math.max(brightest, wire[i] & 0xFF);
      }
      wanted += pixel == WS2815 ? WS2815_MA * brightest / 255.0 : pixel * sum / (255.0 * width);
    }
    double share = wanted <= room ? 1 : room / wanted;
    byte[] dimmed = new byte[wire.length];
    for (int i = 0; i < wire.length; i++) {
      dimmed[i] = (byte) (int) ((wire[i] & 0xFF) * share);
    }
    return dimmed;
  }
}
