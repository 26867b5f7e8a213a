package partproof.pixel.bench.rig;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import partproof.input.BadInputException;
import partproof.text.Text;

/** A board that runs an Adalight sketch. It takes R, G, B, and never says what it does to them. */
final class AdalightRig implements FrameRig {
  private static final int HEADER = 6;

  /** Opening the port restarts the board, and its bootloader swallows what arrives meanwhile. */
  private static final Duration BOOT = Duration.ofSeconds(3);

  /** A sketch is deaf while it writes to the strip: 30 µs a pixel, and a margin. */
  private static final long DEAF_MICROS_A_PIXEL = 40;

  /** Closing the port drops what a driver still holds, and nothing repeats the last frame. */
  private static final long LINGER_MS = 200;

  private final Settings settings;
  private final SerialLine line;
  private final FrameRepeater repeater =
      new FrameRepeater(this::send, FrameRepeater.USUAL_INTERVAL_MS);

  /** {@code order} is what the sketch puts on the wire; empty if nobody has said. */
  record Settings(String port, int baud, int leds, String order) {
    static Settings parse(String text) {
      RigAddress address = RigAddress.parse(text, "order", "leds", "baud");
      String order = address.settings().getOrDefault("order", "").toUpperCase(Locale.ROOT);
      if (!order.matches("|RGB|RBG|GRB|GBR|BRG|BGR")) {
        throw new BadInputException(Text.of("bench.rig:adalight_rig.order", order));
      }
      return new Settings(
          address.place(),
          address.number("baud", 115_200, 4_000_000),
          address.number("leds", 300, 65_536),
          order);
    }
  }

  private AdalightRig(Settings settings) {
    this.settings = settings;
    line = SerialLine.open(settings.port(), settings.baud());
  }

  static AdalightRig open(String address) {
    AdalightRig rig = new AdalightRig(Settings.parse(address));
    try {
      rig.awaitGreeting();
    } catch (RigException e) {
      rig.close();
      throw e;
    }
    rig.line.beforeExit(rig::darken);
    return rig;
  }

  /** Not every sketch greets, so silence is no error. */
  private void awaitGreeting() {
    long start = System.nanoTime();
    StringBuilder heard = new StringBuilder();
    while (heard.indexOf("Ada") < 0 && System.nanoTime() - start < BOOT.toNanos()) {
      heard.append(new String(line.read(4, Duration.ZERO), StandardCharsets.ISO_8859_1));
    }
  }

  @Override
  public String name() {
    return "adalight:" + settings.port() + (knowsOrder() ? ",order=" + settings.order() : "");
  }

  @Override
  public int capacity() {
    return settings.leds();
  }

  @Override
  public boolean knowsOrder() {
    return !settings.order().isEmpty();
  }

  @Override
  public void show(byte[] wire, int bytesPerPixel) {
    if (bytesPerPixel != 3) {
      throw new RigException(
          Text.of("bench.rig:adalight_rig.adalight_carries_bits_pixel", bytesPerPixel * 8));
    }
    repeater.show(frame(wire));
  }

  /** Always of full length: many sketches wait for their own count, whatever the header says. */
  private byte[] frame(byte[] wire) {
    byte[] frame = new byte[HEADER + 3 * settings.leds()];
    int last = settings.leds() - 1;
    frame[0] = 'A';
    frame[1] = 'd';
    frame[2] = 'a';
    frame[3] = (byte) (last >> 8);
    frame[4] = (byte) last;
    frame[5] = (byte) (frame[3] ^ frame[4] ^ 0x55);
    String order = knowsOrder() ? settings.order() : "RGB";
    for (int i = 0; i < wire.length; i++) {
      frame[HEADER + i - i % 3 + "RGB".indexOf(order.charAt(i % 3))] = wire[i];
    }
    return frame;
  }

  /** Waits until the frame has left and is shown, so that neither the next nor closing cuts it. */
  private void send(byte[] frame) {
    line.discardInput();
    line.write(frame);
    pause(
        frame.length * 10_000L / settings.baud()
            + settings.leds() * DEAF_MICROS_A_PIXEL / 1000
            + 1);
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void darken() {
    try {
      if (repeater.stop()) {
        send(frame(new byte[0]));
        pause(LINGER_MS);
      }
    } catch (RigException unplugged) {
      // Nothing more can be sent.
    }
  }

  @Override
  public void close() {
    darken();
    line.close();
  }
}
