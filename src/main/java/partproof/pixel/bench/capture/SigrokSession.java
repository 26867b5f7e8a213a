package partproof.pixel.bench.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.StreamedFile;
import partproof.input.archive.StreamedZip;
import partproof.text.Text;

/** sigrok's and PulseView's {@code .sr}: a ZIP of settings and raw samples. */
final class SigrokSession implements Capture {
  private final StreamedFile file;
  private final double sampleNanos;
  private final int unitSize;
  private final List<String> chunks;
  private final List<String> channels = new ArrayList<>();
  private final List<Integer> bits = new ArrayList<>();

  SigrokSession(StreamedFile file, @Nullable Double stated) {
    this.file = file;
    try (StreamedZip zip = file.zip()) {
      if (!zip.names().contains("metadata")) {
        throw new BadInputException(
            Text.of("bench.capture:sigrok_session.zip_but_no_sigrok", file.name()));
      }
      Map<String, String> device = firstDevice(zip.text("metadata"));
      if (!device.containsKey("capturefile")
          && !device.getOrDefault("total analog", "0").equals("0")) {
        throw new BadInputException(
            Text.of("bench.capture:sigrok_session.holds_only_analog_channels", file.name()));
      }
      chunks = chunks(zip.names(), device.getOrDefault("capturefile", "logic-1"));
      String size = device.getOrDefault("unitsize", "");
      if (!size.matches("[1-9]\\d?")) {
        throw new BadInputException(
            Text.of("bench.capture:sigrok_session.does_not_say_how", file.name()));
      }
      unitSize = Integer.parseInt(size);
      sampleNanos =
          stated != null
              ? stated
              : SampleRate.nanos(device.getOrDefault("samplerate", ""))
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              Text.of(
                                  "bench.capture:sigrok_session.no_sample_rate_give",
                                  file.name())));
      boolean named = device.keySet().stream().anyMatch(key -> key.startsWith("probe"));
      for (int bit = 0; bit < 8 * unitSize; bit++) {
        String name = named ? device.get("probe" + (bit + 1)) : "D" + bit;
        if (name != null) {
          channels.add(name);
          bits.add(bit);
        }
      }
    }
  }

  private static Map<String, String> firstDevice(String ini) {
    Map<String, String> values = new HashMap<>();
    int devices = 0;
    for (String line : ini.lines().map(String::strip).toList()) {
      devices += line.startsWith("[device") ? 1 : 0;
      String[] pair = line.split("=", 2);
      if (devices == 1 && pair.length == 2) {
        values.put(pair[0].strip(), pair[1].strip());
      }
    }
    return values;
  }

  private List<String> chunks(List<String> names, String stem) {
    if (names.contains(stem)) {
      return List.of(stem);
    }
    List<String> numbered =
        names.stream()
            .filter(Pattern.compile(Pattern.quote(stem) + "-\\d+").asMatchPredicate())
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    if (numbered.isEmpty()) {
      throw new BadInputException(
          Text.of("bench.capture:sigrok_session.holds_no_logic_samples", file.name()));
    }
    for (int i = 1; i <= numbered.size(); i++) {
      if (!numbered.get(i - 1).equals(stem + "-" + i)) {
        throw new BadInputException(
            Text.of(
                "bench.capture:sigrok_session.lacks_samples_get_another", file.name(), stem, i));
      }
    }
    return numbered;
  }

  @Override
  public List<String> channels() {
    return channels;
  }

  @Override
  public Double sampleNanos() {
    return sampleNanos;
  }

  @Override
  public double tickNanos() {
    return sampleNanos;
  }

  @Override
  public BitSet active() {
    BitSet active = new BitSet();
    byte[] block = new byte[SampleLane.BLOCK];
    List<SampleLane> lanes = new ArrayList<>();
    for (int lane = 0; lane < unitSize; lane++) {
      lanes.add(new SampleLane(unitSize, lane));
    }
    read(
        block,
        length -> {
          lanes.forEach(lane -> lane.survey(block, length));
          return true;
        });
    for (int i = 0; i < bits.size(); i++) {
      active.set(i, lanes.get(bits.get(i) / 8).changed(bits.get(i) % 8));
    }
    return active;
  }

  @Override
  public void play(int channel, Runs runs) {
    int bit = bits.get(channel);
    byte[] block = new byte[SampleLane.BLOCK];
    SampleLane lane = new SampleLane(unitSize, bit / 8);
    RunSplitter levels = new RunSplitter(sampleNanos, runs);
    if (read(block, length -> lane.scan(block, length, bit % 8, levels))) {
      levels.end(lane.samples());
    }
  }

  private boolean read(byte[] block, IntPredicate reader) {
    try (StreamedZip zip = file.zip()) {
      return chunks.stream().allMatch(chunk -> zip.read(chunk, block, reader));
    }
  }
}
