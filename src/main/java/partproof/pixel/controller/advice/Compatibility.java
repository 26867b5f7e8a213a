package partproof.pixel.controller.advice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.build.Chips;
import partproof.pixel.controller.build.Platforms;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.rules.PulseRule;
import partproof.pixel.controller.rules.ResetRule;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;

/**
 * How one of a library's presets suits a part.
 *
 * @param on the chips and versions that send these pulses; empty if all do
 * @param margin of the high time that is nearest its limit, in ns; null if the sheet gives none
 */
public record Compatibility(
    Message preset,
    String on,
    String pulses,
    Verdict bits,
    Verdict reset,
    @Nullable Double margin) {
  private record Items(List<Compatibility> items) {}

  /**
   * A row before it is judged.
   *
   * @param signal equal for rows that get the same verdicts
   */
  private record Sender(Message preset, String on, String pulses, Output output, Object signal) {}

  private record Verdicts(Verdict bits, Verdict reset, @Nullable Double margin) {}

  /** By chip. They are the same for every part. */
  private static final Cache<String, List<Sender>> SENDERS =
      Caffeine.newBuilder().maximumSize(50).build();

  /** Judging takes most of the time of a part's page. The key holds all the part's values. */
  private static final Cache<List<Object>, List<Compatibility>> JUDGED =
      Caffeine.newBuilder().maximumSize(200).build();

  /** Every known preset, the best first. Empty for a part whose sheet has no bit timing. */
  public static List<Compatibility> of(Part part) {
    return of(part, "");
  }

  /** Only those that this chip can send, unless it is empty. */
  public static List<Compatibility> of(Part part, String named) {
    String chip = ControllerOptions.parse(Map.of("chip", named)).chip();
    if (!chip.isEmpty() && !Platforms.isKnown(chip)) {
      throw new BadInputException(
          Text.of("controller.advice:compatibility.chip_not_known_name", named));
    }
    return JUDGED.get(List.of(part, chip), key -> List.copyOf(judgeAll(part, chip)));
  }

  private static List<Compatibility> judgeAll(Part part, String chip) {
    if (part.parameter(Pulse.T0H.key()).isEmpty()) {
      return List.of();
    }
    Map<Object, Verdicts> bySignal = new HashMap<>();
    List<Compatibility> rows = new ArrayList<>();
    for (Sender sender : SENDERS.get(chip, Compatibility::senders)) {
      Verdicts its = bySignal.computeIfAbsent(sender.signal, any -> judge(sender.output, part));
      rows.add(
          new Compatibility(
              sender.preset, sender.on, sender.pulses, its.bits, its.reset, its.margin));
    }
    rows.sort(
        Comparator.comparing(Compatibility::bits)
            .thenComparing(Compatibility::reset)
            .thenComparingDouble(row -> row.margin == null ? Double.MAX_VALUE : -row.margin));
    return rows;
  }

  private static List<Sender> senders(String chip) {
    List<Sender> senders = new ArrayList<>();
    for (Timings.Preset preset : Timings.presets()) {
      List<Candidate> candidates =
          Platforms.runsOn(preset.id(), chip) ? on(chip, preset.candidates()) : List.of();
      Map<String, List<Candidate>> byPulses =
          candidates.stream()
              .collect(
                  Collectors.groupingBy(
                      c -> pulses(c.timing()), LinkedHashMap::new, Collectors.toList()));
      byPulses.remove("");
      byPulses.forEach(
          (pulses, same) ->
              senders.add(
                  sender(
                      preset.name(),
                      same.size() == candidates.size() ? "" : where(same, candidates),
                      pulses,
                      same)));
    }
    return senders;
  }

  private static Sender sender(Message name, String on, String pulses, List<Candidate> candidates) {
    List<Object> signals = candidates.stream().map(c -> c.timing().signal()).distinct().toList();
    // Where its drivers differ, the verdict also depends on which chips they run on.
    boolean alike = signals.size() == 1;
    List<Candidate> judged = alike ? candidates.subList(0, 1) : candidates;
    Output output =
        Output.of(Optional.empty(), PixelRun.UNKNOWN, judged, PlainAdvice::new).unnamed();
    return new Sender(name, on, pulses, output, alike ? signals : new Object());
  }

  /** Those of the chip, or else those that the table gives for any chip that it does not name. */
  private static List<Candidate> on(String chip, List<Candidate> all) {
    String family = Chips.familyOf(chip);
    List<Candidate> own = all.stream().filter(c -> c.chip().startsWith(family)).toList();
    return own.isEmpty()
        ? all.stream().filter(c -> c.chip().isEmpty() || c.chip().equals("other")).toList()
        : own;
  }

  private static Verdicts judge(Output output, Part part) {
    List<Finding> bits = PulseRule.check("", output, part);
    return new Verdicts(
        Readings.worst(bits).verdict(),
        ResetRule.check("", output, part).verdict(),
        new Trial(bits).highMargin().orElse(null));
  }

  public String marginText() {
    return margin == null ? "" : Figure.format(margin) + " ns";
  }

  private static String pulses(Timing timing) {
    return Pulse.OF_BITS.stream()
        .flatMap(pulse -> timing.time(pulse).stream())
        .map(time -> Figure.format(time.nanos()))
        .collect(Collectors.joining(" / "));
  }

  private static String where(List<Candidate> some, List<Candidate> all) {
    return Stream.<Function<Candidate, String>>of(Candidate::chip, Candidate::version)
        .filter(
            option ->
                some.stream().map(option).distinct().count()
                    < all.stream().map(option).distinct().count())
        .map(option -> some.stream().map(option).distinct().collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }

  public static ObjectNode toJson(List<Compatibility> rows) {
    return Json.tree(new Items(rows));
  }
}
