package partproof.pixel.controller.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.DataFile;
import partproof.pixel.controller.Candidate;
import partproof.pixel.controller.PixelRun;
import partproof.pixel.controller.Pulse;
import partproof.pixel.controller.Timing;
import partproof.pixel.controller.zephyr.ZephyrDrafts;

/**
 * The settings of one driver of one firmware, as {@link Advice} in the words of {@code advice.tsv}.
 *
 * @param label as {@code suggest --for} takes it
 * @param driver its name in the timing; for ESPHome, the light's platform
 * @param named the chips that the file allows, where its timing does not depend on them
 */
public record Firmware(String label, String driver, List<String> named) implements Advice {
  private static final List<List<String>> ROWS = DataFile.rows(Firmware.class, "advice.tsv");

  public static Firmware of(String label, List<Candidate> candidates) {
    return new Firmware(
        label, candidates.isEmpty() ? "" : candidates.get(0).timing().driver(), List.of());
  }

  @Override
  public List<String> chips(List<Candidate> candidates) {
    String implied = words("chip", "");
    return !named.isEmpty()
        ? named
        : implied.isEmpty() ? Advice.super.chips(candidates) : List.of(implied);
  }

  @Override
  public List<Way> ways(TargetSignal aim) {
    if (label.equals("numbers")) {
      return driver.matches("MicroPython.*|NeoPixel_SPI") ? List.of() : List.of(inNumbers(aim));
    }
    return Drafts.of(label, aim.from(driver)).flatMap(draft -> way(draft, aim).stream()).toList();
  }

  private Optional<Way> way(Draft draft, TargetSignal aim) {
    boolean own = driver.matches(draft.drivers());
    return !own && draft.move().isEmpty()
        ? Optional.empty()
        : draft
            .read(aim.chips().size() == 1 ? aim.chips().get(0) : "")
            // Some of FastLED's chipsets also invert the line, or widen the pixel.
            .filter(sent -> !sent.inverted())
            .filter(sent -> aim.hasWhite() || List.of(PixelRun.of(aim.order())).equals(sent.runs()))
            .map(sent -> new Way(own ? draft.change() : draft.move(), !own, sent.candidates()));
  }

  private static Way inNumbers(TargetSignal aim) {
    double[] nanos = aim.bits().nanos().stream().mapToDouble(Double::doubleValue).toArray();
    return new Way(
        "send T0H %s ns, T0L %s ns, T1H %s ns and T1L %s ns"
                .formatted(aim.bits().nanos().stream().map(Math::round).toArray())
            + ", with a reset of "
            + aim.resetMicros()
            + " µs",
        false,
        Candidate.only(
            Timing.of("your firmware", nanos).with(Pulse.RESET, aim.resetMicros() * 1000.0)));
  }

  /** ESPHome pins the libraries under its platforms. */
  @Override
  public boolean choosesVersion() {
    return !label.equals("esphome");
  }

  @Override
  public String pulses() {
    return words("pulses", "");
  }

  @Override
  public String reset(double nanos, double delay) {
    return words("reset", micros(nanos)).replace("{delay}", micros(delay))
        + " If frames are paced, give their rate with --fps.";
  }

  @Override
  public String order(String wanted) {
    return words("order", wanted)
        .replace("{colours}", wanted.replace("W", ""))
        .replace("{white}", String.valueOf(wanted.indexOf('W')))
        .replace("{places}", Drafts.places(wanted))
        .replace("{feature}", Drafts.feature(wanted))
        .replace("{ids}", ZephyrDrafts.colourIds(wanted));
  }

  @Override
  public String bits(int wanted) {
    return words("bits", String.valueOf(wanted));
  }

  @Override
  public String current(double pixelMilliamps, boolean additive) {
    return words("current", "");
  }

  @Override
  public String frameRate(int reachable) {
    return "Ask for at most "
        + reachable
        + " frames a second, or split the strip over more outputs.";
  }

  private static String micros(double nanos) {
    return String.valueOf((long) Math.ceil(nanos / 1000));
  }

  private String words(String topic, String wanted) {
    return ROWS.stream()
        .filter(row -> Stream.of(label, "*").anyMatch(row.get(0)::equals))
        .filter(row -> row.get(2).equals(topic))
        .filter(row -> matches(driver, row.get(1)) && matches(wanted, row.get(3)))
        .findFirst()
        .map(row -> row.get(4).replace("{}", wanted))
        .orElse("");
  }

  private static boolean matches(String text, String pattern) {
    return pattern.isEmpty() || text.matches(pattern);
  }
}
