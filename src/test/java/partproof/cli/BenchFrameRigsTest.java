package partproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import partproof.pixel.bench.rig.PseudoTerminal;

/**
 * {@code bench run} as a process, with a controller on loopback or a pty, and someone who types
 * what its strip shows. The controller puts GRB on the wire, and the strip has five pixels.
 */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BenchFrameRigsTest {
  private static final int PIXELS = 5;
  private static final long LOOK_MS = 500;

  @TempDir Path folder;

  private final List<AutoCloseable> started = new ArrayList<>();
  private final List<byte[]> frames = new CopyOnWriteArrayList<>();
  private final List<String> posts = new CopyOnWriteArrayList<>();

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable each : started) {
      each.close();
    }
  }

  @Test
  void wledGivesOrderCountAndSoakWithinTheBudget() throws Exception {
    JsonNode report = watch(run(wled(), "--pixels", "5", "--budget", "60"), "GRB");
    assertThat(verdicts(report, "bench.color_order", "bench.pixels", "bench.soak"))
        .containsOnly("pass");
    assertThat(report.toString()).contains("cannot set the timing");
    assertThat(frames)
        .allSatisfy(
            frame ->
                assertThat(IntStream.range(0, frame.length).map(i -> frame[i] & 0xFF).sum())
                    .isLessThan(3 * 255 * PIXELS));
    endsDark();
    assertThat(posts).containsOnly("/json/state");
  }

  @Test
  void adalightFindsAStripThatIsNotAsStated() throws Exception {
    JsonNode report = watch(run(adalight(), "--pixels", "7"), "RGB");
    assertThat(report.at("/read/color_order").asText()).isEqualTo("RGB");
    assertThat(verdicts(report, "bench.color_order", "bench.pixels")).containsOnly("fail");
    endsDark();
  }

  @Test
  void bothGoDarkWhenTheCommandIsStoppedAtAQuestion() throws Exception {
    for (String rig : List.of(wled(), adalight())) {
      Process run = run(rig);
      BufferedReader questions =
          new BufferedReader(new InputStreamReader(run.getErrorStream(), UTF_8));
      assertThat(questions.lines().filter(line -> line.contains("Byte 1 of")).findFirst())
          .isPresent();
      assertThat(shown()).containsAnyOf((byte) 0x20);
      // Through the handle, which leaves standard input open: the question stays unanswered.
      run.toHandle().destroy();
      run.waitFor();
      endsDark();
    }
  }

  @Test
  void aPortThatTakesNoBytesEndsTheCommandWithAnError() throws Exception {
    Process run = run(deafAdalight());
    String said = new String(run.getErrorStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).isEqualTo(2);
    assertThat(said).contains("stopped taking bytes");
  }

  @Test
  void aSignalEndsTheCommandWhileItsWriteIsBlocked() throws Exception {
    Process run = run(deafAdalight());
    BufferedReader stages = new BufferedReader(new InputStreamReader(run.getErrorStream(), UTF_8));
    assertThat(stages.lines().filter(line -> line.contains("colour order")).findFirst())
        .isPresent();
    Thread.sleep(LOOK_MS);
    run.toHandle().destroy();
    assertThat(run.waitFor()).isNotZero();
  }

  /** One frame is more than the port's buffer holds. */
  private String deafAdalight() throws IOException {
    PseudoTerminal board = PseudoTerminal.deaf();
    started.add(board);
    return "adalight:" + board.path() + ",leds=65536";
  }

  private Process run(String rig, String... options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + File.separator + "bin" + File.separator + "java",
                "-XX:TieredStopAtLevel=1",
                "-Dpartproof.keyboard=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of("bench run --part UNNAMED-4020 --soak 1 --no-save --json".split(" ")));
    command.addAll(List.of("--rig", rig, "--data", folder.resolve("data").toString()));
    command.addAll(List.of(options));
    Process process =
        new ProcessBuilder(command).redirectOutput(folder.resolve("out").toFile()).start();
    started.add(process::destroyForcibly);
    return process;
  }

  /** Answers each question from the last frame, as a strip with this colour order shows it. */
  private JsonNode watch(Process run, String order) throws Exception {
    BufferedReader questions =
        new BufferedReader(new InputStreamReader(run.getErrorStream(), UTF_8));
    PrintStream keyboard = new PrintStream(run.getOutputStream(), true, UTF_8);
    for (String line = questions.readLine(); line != null; line = questions.readLine()) {
      if (line.endsWith("?")) {
        byte[] rgb = shown();
        int lit = IntStream.range(0, 3 * PIXELS).filter(i -> rgb[i] != 0).findFirst().orElse(-1);
        if (line.contains("What colour")) {
          keyboard.println(order.charAt("GRB".indexOf("RGB".charAt(lit))));
        } else if (line.contains("Which pixel")) {
          keyboard.println(lit < 0 ? "none" : lit / 3 == PIXELS - 1 ? "the last" : "an earlier");
        } else {
          keyboard.println("steady");
        }
      }
    }
    run.waitFor();
    return new ObjectMapper().readTree(folder.resolve("out").toFile());
  }

  private byte[] shown() throws InterruptedException {
    Thread.sleep(LOOK_MS);
    return frames.get(frames.size() - 1);
  }

  /** On a busy machine the controller may be late with the last frame. */
  private void endsDark() throws InterruptedException {
    byte[] last = shown();
    for (int i = 0; i < 20 && !Arrays.equals(last, new byte[last.length]); i++) {
      last = shown();
    }
    assertThat(last).containsOnly(0);
  }

  private static List<String> verdicts(JsonNode report, String... rules) {
    return Arrays.stream(rules)
        .map(
            rule ->
                report
                    .path("findings")
                    .valueStream()
                    .filter(finding -> finding.path("rule").asText().equals(rule))
                    .findFirst()
                    .orElseThrow()
                    .path("verdict")
                    .asText())
        .toList();
  }

  private String wled() throws IOException {
    InetSocketAddress anyPort =
        new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    DatagramSocket ddp = new DatagramSocket(anyPort);
    HttpServer http = HttpServer.create(anyPort, 0);
    started.add(ddp);
    started.add(() -> http.stop(0));
    http.createContext(
        "/",
        call -> {
          String path = call.getRequestURI().getPath();
          if (!call.getRequestMethod().equals("GET")) {
            posts.add(path);
          }
          String reply =
              Map.of(
                      "/json/info", "{'leds':{},'live':" + !frames.isEmpty() + "}",
                      "/json/state", "{'bri':255}",
                      "/json/cfg",
                          "{'hw':{'led':{'ins':[{'type':22,'len':8,'order':0}]}},'if':{'live':{}}}")
                  .getOrDefault(path, "?");
          call.sendResponseHeaders(reply.equals("?") ? 404 : 200, reply.length());
          call.getResponseBody().write(reply.replace('\'', '"').getBytes(UTF_8));
          call.close();
        });
    http.start();
    receive(
        () -> {
          DatagramPacket packet = new DatagramPacket(new byte[1500], 1500);
          ddp.receive(packet);
          return Arrays.copyOfRange(packet.getData(), 10, packet.getLength());
        });
    return "wled:127.0.0.1:%d,ddp=%d".formatted(http.getAddress().getPort(), ddp.getLocalPort());
  }

  private String adalight() throws IOException {
    PseudoTerminal board = PseudoTerminal.reading();
    started.add(board);
    DataInputStream line = new DataInputStream(board.received());
    receive(
        () -> {
          line.skipNBytes(3);
          byte[] rgb = new byte[3 * (line.readUnsignedShort() + 1)];
          line.skipNBytes(1);
          line.readFully(rgb);
          return rgb;
        });
    return "adalight:" + board.path() + ",order=GRB,leds=8";
  }

  private void receive(Callable<byte[]> frame) {
    Thread controller =
        new Thread(
            () -> {
              try {
                while (true) {
                  frames.add(frame.call());
                }
              } catch (Exception switchedOff) {
                // The test has ended.
              }
            });
    controller.setDaemon(true);
    controller.start();
  }
}
