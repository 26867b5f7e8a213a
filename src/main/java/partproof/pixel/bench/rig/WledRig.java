package partproof.pixel.bench.rig;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import partproof.text.Text;

/** A WLED controller, fed by DDP. Its configuration is read and allowed for, never changed. */
final class WledRig implements FrameRig {
  private static final int DDP_PORT = 4048;
  private static final int HEADER = 10;

  /** Whole pixels of either width. */
  private static final int MAX_DATA = 1440;

  private static final int ARRIVAL_TRIES = 8;
  private static final long ARRIVAL_PAUSE_MS = 150;

  private static final Logger LOG = LoggerFactory.getLogger(WledRig.class);

  private final WledApi api;
  private final WledOutput output;
  private final InetSocketAddress target;
  private final DatagramSocket socket;
  private final FrameRepeater repeater;
  private final Thread onExit = new Thread(this::darken);
  private int sequence;
  private boolean arrived;

  record Settings(WledApi api, int output, int ddpPort) {
    static Settings parse(String text) {
      RigAddress address = RigAddress.parse(text, "output", "ddp");
      return new Settings(
          WledApi.at(address.place()),
          address.number("output", 1, 64),
          address.number("ddp", DDP_PORT, 0xFFFF));
    }
  }

  private WledRig(Settings settings) throws IOException {
    api = settings.api();
    JsonNode info = api.get("/json/info");
    if (!info.has("leds")) {
      throw new RigException(
          Text.of("bench.rig:wled_rig.not_wled_info_no", api.base().getAuthority()));
    }
    if (info.path("live").asBoolean()) {
      throw new RigException(Text.of("bench.rig:wled_rig.wled_showing_another_program"));
    }
    output =
        new WledOutput(
            api.get("/json/cfg"),
            api.get("/json/state"),
            new WledVersion(info.path("ver").asText()),
            settings.output(),
            () -> api.has("/ledmap.json"));
    target = new InetSocketAddress(api.base().getHost(), settings.ddpPort());
    socket = new DatagramSocket();
    repeater = new FrameRepeater(this::send, output.repeatMs());
  }

  static WledRig open(String address) {
    try {
      WledRig rig = new WledRig(Settings.parse(address));
      Runtime.getRuntime().addShutdownHook(rig.onExit);
      return rig;
    } catch (IOException e) {
      throw new RigException(Text.of("bench.rig:wled_rig.no_udp_socket_can", e.getMessage()), e);
    }
  }

  @Override
  public String name() {
    return "wled:" + api.base().getAuthority();
  }

  @Override
  public int capacity() {
    return output.length();
  }

  @Override
  public boolean knowsOrder() {
    return true;
  }

  @Override
  public byte[] delivered(byte[] wire) {
    return output.delivered(wire);
  }

  @Override
  public void show(byte[] wire, int bytesPerPixel) {
    if (bytesPerPixel != output.width()) {
      throw new RigException(
          Text.of(
              "bench.rig:wled_rig.wled_output_sends_bits", output.width() * 8, bytesPerPixel * 8));
    }
    repeater.show(output.data(wire));
    if (!arrived) {
      awaitArrival();
      arrived = true;
    }
  }

  /** DDP is never acknowledged, but the info tells whether live data is being shown. */
  private void awaitArrival() {
    try {
      for (int i = 0; i < ARRIVAL_TRIES; i++) {
        if (api.get("/json/info").path("live").asBoolean()) {
          return;
        }
        Thread.sleep(ARRIVAL_PAUSE_MS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new RigException(Text.of("bench.rig:wled_rig.wled_answers_but_shows", target.getPort()));
  }

  private void send(byte[] data) {
    for (int at = 0; at < data.length; at += MAX_DATA) {
      int length = Math.min(MAX_DATA, data.length - at);
      sequence = sequence % 15 + 1;
      byte[] packet =
          ByteBuffer.allocate(HEADER + length)
              .put((byte) (at + length == data.length ? 0x41 : 0x40)) // Version 1; the last pushes.
              .put((byte) sequence)
              .put((byte) (output.width() == 4 ? 0x1B : 0x0B))
              .put((byte) 1) // To the display.
              .putInt(output.offset() + at)
              .putShort((short) length)
              .put(data, at, length)
              .array();
      try {
        socket.send(new DatagramPacket(packet, packet.length, target));
      } catch (IOException e) {
        throw new RigException(
            Text.of("bench.rig:wled_rig.nothing_can_sent", name(), e.getMessage()), e);
      }
    }
  }

  /** Dark frames hold WLED's own effect off for as long as it takes to switch the light off. */
  private synchronized void darken() {
    if (!repeater.isShowing()) {
      repeater.stop();
      return;
    }
    try {
      repeater.show(output.data(new byte[0]));
    } catch (RigException noFrames) {
      // Its API may still answer.
    }
    try {
      api.turnOff();
      repeater.stop();
      api.endLive();
    } catch (RigException e) {
      // If the repeater was stopped, the light is off, and live mode ends with its timeout.
      if (repeater.stop()) {
        LOG.warn(
            "the strip was not switched off, and may go back to WLED's own effect: {}",
            e.getMessage());
      }
    }
  }

  @Override
  public void close() {
    darken();
    socket.close();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook finds nothing left to do.
    }
  }
}
