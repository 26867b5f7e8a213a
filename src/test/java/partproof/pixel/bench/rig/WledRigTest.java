package partproof.pixel.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WledRigTest {
  private static final HexFormat HEX = HexFormat.of();

  private final Map<String, String> replies = new ConcurrentHashMap<>();
  private final List<String> posts = new CopyOnWriteArrayList<>();
  private HttpServer http;
  private DatagramSocket ddp;
  private boolean receives = true;

  @BeforeEach
  void listen() throws IOException {
    InetSocketAddress anyPort =
        new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    ddp = new DatagramSocket(anyPort);
    ddp.setSoTimeout(5000);
    http = HttpServer.create(anyPort, 0);
    http.createContext("/", this::answer);
    http.start();
    replies.put("/json/info", "{'leds':{},'live':false}");
    replies.put("/json/state", "{'bri':255}");
  }

  @AfterEach
  void stop() {
    http.stop(0);
    ddp.close();
  }

  private void answer(HttpExchange call) throws IOException {
    String path = call.getRequestURI().getPath();
    if (!call.getRequestMethod().equals("GET")) {
      posts.add(path + " " + new String(call.getRequestBody().readAllBytes(), UTF_8));
    }
    byte[] body = replies.getOrDefault(path, "none").replace('\'', '"').getBytes(UTF_8);
    call.sendResponseHeaders(replies.containsKey(path) ? 200 : 404, body.length);
    call.getResponseBody().write(body);
    call.close();
  }

  private FrameRig open(String bus, String hw, String live) {
    replies.put(
        "/json/cfg",
        "{'hw':{'led':{'ins':[{'type':22,'len':2,%s}]},%s},'if':{'live':{%s}}}"
            .formatted(bus, hw, live));
    String spelling =
        "wled:127.0.0.1:%d,ddp=%d".formatted(http.getAddress().getPort(), ddp.getLocalPort());
    FrameRig rig = (FrameRig) Rigs.open(spelling, new Rigs.Strip("GRB", 1));
    replies.put("/json/info", "{'leds':{},'live':" + receives + "}");
    return rig;
  }

  private String packet() throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
    ddp.receive(packet);
    return HEX.formatHex(packet.getData(), 0, packet.getLength());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'order':1            | ""  | ""            | 010203   | 0b01 00000000 0006 010203000000
      'order':0            | ""  | ""            | 010203   | 0b01 00000000 0006 020103000000
      'order':2,'rev':true | ""  | ""            | 010203   | 0b01 00000000 0006 000000020301
      'order':1,'start':5  | ""  | 'offset':2    | 010203   | 0b01 00000009 0006 010203000000
      'order':1            | ""  | 'no-gc':false | 20ff00   | 0b01 00000000 0006 79ff00000000
      'order':16,'type':30 | ""  | ""            | 01020304 | 1b01 00000000 0008 0201040300000000
      'order':1 | 'com':[{'start':0,'len':1,'order':4}] | "" | 010203 | 0b01 00000000 0006 030201000000
      """)
  void undoesTheConfiguration(String bus, String hw, String live, String wire, String sent)
      throws IOException {
    try (FrameRig rig = open(bus, hw, live)) {
      rig.show(HEX.parseHex(wire), wire.length() / 2);
      assertThat(packet()).isEqualTo("4101" + sent.replace(" ", ""));
    }
  }

  @Test
  void undoesBrightnessRepeatsAndEndsDarkWithoutTouchingTheConfiguration() throws IOException {
    replies.put("/json/state", "{'bri':127}");
    try (FrameRig rig = open("'order':1,'len':1", "", "")) {
      rig.show(HEX.parseHex("200000"), 3);
      assertThat(packet()).isEqualTo("41010b01000000000003400000");
      assertThat(packet()).isEqualTo("41020b01000000000003400000");
    }
    String last = packet();
    while (last.endsWith("400000")) {
      last = packet();
    }
    assertThat(last).endsWith("0003000000");
    assertThat(posts)
        .allMatch(post -> post.startsWith("/json/state "))
        .first()
        .asString()
        .startsWith("/json/state {\"on\":false");
  }

  @ParameterizedTest
  @CsvSource({"1, 25", "3, 75", "25, 400", "650, 400"})
  void repeatsWellWithinTheLiveTimeout(int tenths, long millis) throws IOException {
    String cfg = "{'hw':{'led':{'ins':[{'type':22,'len':1}]}},'if':{'live':{'timeout':%d}}}";
    ObjectMapper json = new ObjectMapper();
    WledOutput output =
        new WledOutput(
            json.readTree(cfg.formatted(tenths).replace('\'', '"')),
            json.createObjectNode(),
            new WledVersion("0.15.3"),
            1,
            () -> false);
    assertThat(output.repeatMs()).isEqualTo(millis);
  }

  @Test
  void splitsBetweenPixelsAndPushesLast() throws IOException {
    try (FrameRig rig = open("'len':481", "", "")) {
      rig.show(new byte[3], 3);
      assertThat(packet()).isEqualTo("40010b010000000005a0" + "00".repeat(1440));
      assertThat(packet()).isEqualTo("41020b01000005a00003000000");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'skip':1            | ""               | skips the first
      'type':31           | ""               | LED type 31
      'type':30,'rgbwm':2 | ""               | white from RGB
      'order':9           | ""               | colour order is 9
      'order':0           | 'dmx':{'addr':4} | DMX address
      'order':0           | 'mso':true       | main segment
      'order':0           | 'timeout':0      | realtime timeout
      'maxpwr':121        | ""               | current limiter
      """)
  void refusesWhatItCannotUndo(String bus, String live, String says) {
    assertThatThrownBy(() -> open(bus, "", live))
        .isInstanceOf(RigException.class)
        .hasMessageContaining(says);
    assertThat(posts).isEmpty();
  }

  @Test
  void refusesAMapAndWhatIsNotWled() {
    replies.put("/ledmap.json", "{}");
    assertThatThrownBy(() -> open("'order':0", "", "")).hasMessageContaining("LED map");
    replies.put("/json/info", "<html>");
    assertThatThrownBy(() -> open("'order':0", "", "")).hasMessageContaining("is it WLED?");
  }

  @Test
  void saysWhenPacketsDoNotArriveOrThePixelsAreWider() {
    receives = false;
    try (FrameRig rig = open("'order':0", "", "")) {
      assertThatThrownBy(() -> rig.show(new byte[4], 4)).hasMessageContaining("24 bits");
      assertThatThrownBy(() -> rig.show(new byte[3], 3)).hasMessageContaining("blocked");
    }
  }
}
