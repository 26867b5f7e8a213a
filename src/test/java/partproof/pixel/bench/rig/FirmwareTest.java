package partproof.pixel.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.OptionalTools;

/** What the shipped firmware puts on its pin. */
class FirmwareTest {
  @TempDir Path folder;

  @Test
  void theShippedFileIsWhatTheSourceBuilds() throws Exception {
    assertThat(Files.readAllLines(AvrTools.firmware(folder, source -> source)))
        .as("run src/main/firmware/build")
        .isEqualTo(new String(Firmware.hex(), StandardCharsets.US_ASCII).lines().toList());
  }

  @Test
  void everyPhaseIsExactToTheCycle() throws Exception {
    List<Burst> bursts = new ArrayList<>();
    for (int high = 1; high <= 52; high++) {
      for (int low = Burst.SHORTEST_LOW; low <= 72; low++) {
        bursts.add(Burst.once(high, low));
        if (low >= Burst.leastRepeatedLow(high)) {
          bursts.add(new Burst(high, low, 2 + low % 3));
        }
      }
    }
    Random random = new Random(9);
    IntStream.range(0, 50)
        .forEach(i -> bursts.add(Burst.once(1 + random.nextInt(9000), 5 + random.nextInt(9000))));
    bursts.add(new Burst(Burst.LONGEST_PHASE, Burst.LONGEST_PHASE, 2));
    bursts.add(Burst.once(1, Burst.LONGEST_PHASE));
    bursts.add(new Burst(5, 15, 0xffff));
    Collections.shuffle(bursts, random);
    List<List<Burst>> trains = new ArrayList<>();
    for (int from = 0; from < bursts.size(); from += PulseRig.MOST_BURSTS) {
      trains.add(bursts.subList(from, Math.min(bursts.size(), from + PulseRig.MOST_BURSTS)));
    }
    // The train that takes the most memory.
    trains.add(Collections.nCopies(PulseRig.MOST_BURSTS, new Burst(100, 100, 2)));

    Path record = folder.resolve("edges");
    try (SimulatedBoard board = SimulatedBoard.start("loopback=1", "d5=0", "edges=" + record)) {
      try (ArduinoRig rig = board.connect()) {
        trains.forEach(rig::count);
      }
      board.stop();
    }
    long[] edges = Files.readAllLines(record).stream().mapToLong(Long::parseLong).toArray();
    int at = 0;
    for (List<Burst> train : trains) {
      List<Burst> pulses =
          train.stream().flatMap(b -> Collections.nCopies(b.times(), b).stream()).toList();
      for (int i = 0; i < pulses.size(); i++, at += 2) {
        Burst pulse = pulses.get(i);
        long low = edges[at + 2] - edges[at + 1];
        assertThat(edges[at + 1] - edges[at]).as("high of %s", pulse).isEqualTo(pulse.high());
        if (i < pulses.size() - 1) {
          assertThat(low).as("low of %s", pulse).isEqualTo(pulse.low());
        } else {
          assertThat(low).isGreaterThan(pulse.low() + PulseRig.IDLE_STEPS);
        }
      }
    }
  }

  @Test
  void sigrokReadsTheBytesThatWereSent() throws Exception {
    OptionalTools.program("sigrok-cli");
    byte[] grb = HexFormat.of().parseHex("123456" + "ff0080" + "00a55a");
    List<Burst> train =
        IntStream.range(0, grb.length * 8)
            .mapToObj(bit -> (grb[bit / 8] << bit % 8 & 0x80) != 0)
            .map(one -> one ? Burst.once(13, 7) : Burst.once(6, 14))
            .toList();
    Path vcd = folder.resolve("din.vcd");
    try (SimulatedBoard board = SimulatedBoard.start("vcd=" + vcd);
        ArduinoRig rig = board.connect()) {
      assertThat(rig.count(train)).isEqualTo(48);
      // sigrok closes a frame at the next edge.
      rig.count(List.of(Burst.once(6, 14)));
      board.stop();
    }
    String decoded =
        AvrTools.run(
            "sigrok-cli",
            "-I",
            "vcd:compress=10000",
            "-i",
            vcd,
            "-P",
            "rgb_led_ws281x:din=DIN",
            "-A",
            "rgb_led_ws281x=rgb");
    assertThat(decoded.lines())
        .containsExactlyElementsOf(
            Stream.of("341256", "00ff80", "a5005a")
                .map(rgb -> "rgb_led_ws281x-1: #" + rgb)
                .toList());
  }
}
