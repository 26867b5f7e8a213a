package partproof.pixel.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** WLED on loopback, with one output in RGB order, and what its strip would show. */
final class StandInWled implements AutoCloseable {
  static final int PIXELS = 60;

  String version = "0.15.3";
  int width = 3;
  int brightness = 255;
  int brightnessPercent = 100;
  double brightnessGamma = 1;
  int limit;
  int timeoutTenths = 25;
  boolean hasMap;

  /** How many more times a request, such as {@code GET /json/state}, is answered with 503. */
  final Map<String, Integer> busy = new HashMap<>();

  private final HttpServer http;
  private final DatagramSocket ddp;
  private int[] strip = new int[0];
  private long lastPacket;
  private boolean on = true;
  private int highestSum;
  private int packets;
  private int fallbacks;

  StandInWled() throws IOException {
    InetSocketAddress anyPort =
        new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    ddp = new DatagramSocket(anyPort);
    http = HttpServer.create(anyPort, 0);
    http.createContext("/", this::answer);
    http.start();
    Thread receiver = new Thread(this::receive);
    receiver.setDaemon(true);
    receiver.start();
  }

  synchronized String rig() {
    return "wled:127.0.0.1:%d,ddp=%d".formatted(http.getAddress().getPort(), ddp.getLocalPort());
  }

  /** Waits for a frame that was sent after this call, as a person takes a moment to look. */
  synchronized int[] look() throws InterruptedException {
    int enough = packets + 2;
    while (packets < enough) {
      wait();
    }
    return strip.clone();
  }

  synchronized boolean isOn() {
    return on;
  }

  /** The highest sum of a frame's levels. */
  synchronized int highestSum() {
    return highestSum;
  }

  /** How often its own effect came back between two frames. */
  synchronized int fallbacks() {
    return fallbacks;
  }

  private boolean isLive() {
    return packets > 0 && System.nanoTime() - lastPacket < timeoutTenths * 100_000_000L;
  }

  private void receive() {
    try {
      while (true) {
        DatagramPacket packet = new DatagramPacket(new byte[1500], 1500);
        ddp.receive(packet);
        show(Arrays.copyOfRange(packet.getData(), 10, packet.getLength()));
      }
    } catch (IOException closed) {
      // The test has ended.
    }
  }

  private synchronized void show(byte[] data) {
    fallbacks += packets > 0 && on && !isLive() ? 1 : 0;
    int scale =
        1
            + (version.startsWith("0.")
                ? gamma(brightness * brightnessPercent / 100)
                : gamma(brightness) * brightnessPercent / 100);
    strip = IntStream.range(0, data.length).map(i -> ((data[i] & 0xFF) * scale) >> 8).toArray();
    double estimate = IntStream.of(strip).sum() * 55.0 / (255 * width);
    double room = limit - 120 - PIXELS;
    if (limit > 0 && estimate > room) {
      strip = IntStream.of(strip).map(level -> (int) (level * room / estimate)).toArray();
    }
    highestSum = Math.max(highestSum, IntStream.of(strip).sum());
    lastPacket = System.nanoTime();
    packets++;
    notifyAll();
  }

  private int gamma(int level) {
    return (int) (Math.pow(level / 255.0, brightnessGamma) * 255 + 0.5);
  }

  private synchronized void answer(HttpExchange call) throws IOException {
    String request = call.getRequestMethod() + " " + call.getRequestURI().getPath();
    String posted = new String(call.getRequestBody().readAllBytes(), UTF_8);
    boolean refused = busy.merge(request, -1, Integer::sum) >= 0;
    on &= refused || !posted.contains("\"on\":false");
    String reply = refused ? "{'error':3}" : reply(request);
    byte[] body = reply.replace('\'', '"').getBytes(UTF_8);
    call.sendResponseHeaders(refused ? 503 : reply.isEmpty() ? 404 : 200, body.length);
    call.getResponseBody().write(body);
    call.close();
  }

  private String reply(String request) {
    return switch (request) {
      case "GET /json/info" -> "{'ver':'%s','leds':{},'live':%s}".formatted(version, isLive());
      case "GET /json/state" -> "{'bri':%d}".formatted(brightness);
      case "GET /json/cfg" ->
          """
          {'hw':{'led':{'maxpwr':%d,'ins':[{'type':%d,'len':%d,'order':1,'ledma':55}]}},
           'light':{'scale-bri':%d,'gc':{'bri':%s,'col':2.8,'val':2.8}},
           'if':{'live':{'en':false,'timeout':%d}}}
          """
              .formatted(
                  limit,
                  width == 4 ? 30 : 22,
                  PIXELS,
                  brightnessPercent,
                  brightnessGamma,
                  timeoutTenths);
      case "GET /ledmap.json" -> hasMap ? "{}" : "";
      case "POST /json/state" -> "{'success':true}";
      default -> "";
    };
  }

  @Override
  public void close() {
    http.stop(0);
    ddp.close();
  }
}
