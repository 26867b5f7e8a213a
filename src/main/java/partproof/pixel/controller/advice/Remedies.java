package partproof.pixel.controller.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import partproof.part.Part;
import partproof.pixel.controller.advice.Advice.Way;
import partproof.pixel.controller.build.Chips;
import partproof.pixel.controller.build.Platforms;
import partproof.pixel.controller.build.Versions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Pulse;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * Gives timing findings their fix: a change that the user's own platform and chip have, and that
 * has been through the same rules.
 */
public final class Remedies {
  private final Part part;

  /** The outputs of one file are often alike. */
  private final Map<List<Object>, List<Tried>> tried = new HashMap<>();

  private final Map<Output, Trial> untouched = new HashMap<>();

  /**
   * @param version the one that it needs; empty if it holds in all that the file could be for
   */
  private record Tried(Way way, String version, Output sent, Function<Output, Trial> judge) {
    Trial trial() {
      return judge.apply(sent);
    }

    /** The least upheaval first. */
    int effort() {
      return (way.anotherDriver() ? 1 : 0) + (version.isEmpty() ? 0 : 2);
    }

    Message change() {
      return version.isEmpty()
          ? way.change()
          : Message.of(
              "controller.advice:remedies.change_with_version",
              version,
              way.change().as(Draft.CLAUSE));
    }
  }

  public Remedies(Part part) {
    this.part = part;
  }

  /** A fix that asks for something missing stays. */
  public Finding addTo(Finding finding, Output output) {
    boolean reset = finding.rule().equals(Pulse.RESET.rule());
    boolean open = reset ? finding.verdict() != Verdict.UNKNOWN : finding.fix().isEmpty();
    if (!finding.rule().startsWith("timing.") || finding.verdict() == Verdict.PASS || !open) {
      return finding;
    }
    if (finding.verdict() == Verdict.UNKNOWN) {
      return finding.withFix(Message.of("controller.advice:remedies.ask_vendor_limits_type"));
    }
    List<String> chips = output.advice().chips(output.candidates());
    Optional<Message> cure = cure(finding, output, chips);
    if (cure.isPresent() || reset) {
      return cure.map(words -> finding.withFix(words.as(Draft.OPENING))).orElse(finding);
    }
    if (finding.verdict() == Verdict.WARN) {
      return finding.withFix(
          Message.of("controller.advice:remedies.no_other_setting_known")
              .then(output.advice().pulses()));
    }
    return finding.withFix(
        chipByChip(finding, output, chips).orElseGet(() -> nearest(output, chips)));
  }

  /** Only a failure is worth another driver or version, and a short reset has simpler cures. */
  private Optional<Message> cure(Finding finding, Output output, List<String> chips) {
    Trial now = asItIs(on(chips, output));
    boolean grave = finding.verdict() == Verdict.FAIL && !finding.rule().equals(Pulse.RESET.rule());
    // The ways of greater effort are not tried once a lesser one cures it.
    Map<Integer, List<Tried>> byEffort =
        tryAll(output, chips).stream()
            .filter(each -> grave || each.effort() == 0)
            .collect(Collectors.groupingBy(Tried::effort, TreeMap::new, Collectors.toList()));
    return byEffort.values().stream()
        .flatMap(
            ways ->
                ways.stream()
                    .filter(each -> each.trial().cures(finding, now))
                    .min(Comparator.comparing(Tried::trial, Trial.BEST_FIRST))
                    .stream())
        .findFirst()
        .map(
            best ->
                Message.of("controller.advice:remedies.cure", best.change())
                    .then(best.trial().caveat(finding.rule())));
  }

  /** For a file that leaves its chip open, where no one change serves every chip. */
  private Optional<Message> chipByChip(Finding finding, Output output, List<String> chips) {
    Message none = Message.of("controller.advice:remedies.no_setting_known_fit");
    Map<Message, List<String>> byCure = new LinkedHashMap<>();
    for (String chip : chips) {
      byCure
          .computeIfAbsent(
              cure(finding, output, List.of(chip)).orElse(none), k -> new ArrayList<>())
          .add(chip);
    }
    return Optional.of(byCure)
        .filter(cures -> !Set.of(none).containsAll(cures.keySet()))
        .map(
            cures ->
                Message.sentences(
                    cures.entrySet().stream()
                        .map(
                            e ->
                                Message.of(
                                    "controller.advice:remedies.on_chips",
                                    e.getValue(),
                                    e.getKey()))
                        .toList()));
  }

  private Message nearest(Output output, List<String> chips) {
    String chip = Platforms.common(chips);
    Trial now = asItIs(output);
    Message nearest =
        tryAll(output, chips).stream()
            .filter(each -> each.version.isEmpty() && each.trial().margin() > now.margin())
            .max(Comparator.comparingDouble(each -> each.trial().margin()))
            .map(
                best ->
                    Message.of(
                        "controller.advice:remedies.nearest_then",
                        best.change(),
                        Trial.of("", best.sent, atSpeedOf(output)).worst().message()))
            .orElse(Message.of("controller.advice:remedies.none_comes_nearer_than"));
    Message none =
        chip.isEmpty()
            ? Message.of("controller.advice:remedies.none_fits")
            : Message.of("controller.advice:remedies.none_fits_on_chip", chip);
    return none.then(output.advice().pulses()).then(nearest);
  }

  private Trial asItIs(Output output) {
    return untouched.computeIfAbsent(output.at("", 0), key -> Trial.of("", output.unnamed(), part));
  }

  private List<Tried> tryAll(Output output, List<String> chips) {
    return tried.computeIfAbsent(List.of(output.at("", 0), chips), key -> tryWays(output, chips));
  }

  /** The board sets a part's speed, so advice keeps to the one in use. */
  private Part atSpeedOf(Output output) {
    return output.candidates().get(0).timing().speedOf(part);
  }

  private List<Tried> tryWays(Output output, List<String> chips) {
    Part atSpeed = atSpeedOf(output);
    Map<Output, Trial> trials = new HashMap<>();
    Function<Output, Trial> trial =
        changed -> trials.computeIfAbsent(changed, key -> Trial.of("", key.unnamed(), atSpeed));
    double pause = output.candidates().get(0).timing().pause();
    String order = Objects.requireNonNullElse(output.runs().get(0).order(), "GRB");
    List<String> own = versions(output.candidates());
    List<Tried> all = new ArrayList<>();
    for (Way way :
        TargetSignal.of(List.of(atSpeed), order, TargetSignal.PLACEHOLDER_PIXELS, chips)
            .map(output.advice()::ways)
            .orElse(List.of())) {
      List<Candidate> sent = on(chips, way.candidates());
      Function<List<String>, Optional<Output>> in =
          versions ->
              Optional.of(only(versions, Candidate::version, sent))
                  .filter(some -> !some.isEmpty())
                  .filter(some -> some.stream().allMatch(c -> c.timing().refusal() == null))
                  .map(some -> output.sending(output.pixels(), output.runs(), some).pausing(pause));
      List<String> having = versions(sent);
      if (having.isEmpty() || having.containsAll(own)) {
        in.apply(own).ifPresent(changed -> all.add(new Tried(way, "", changed, trial)));
      }
      // Nobody is sent back to an older version.
      having.stream()
          .filter(version -> output.advice().choosesVersion() && !own.equals(List.of(version)))
          .filter(version -> own.stream().noneMatch(each -> Versions.isBefore(version, each)))
          .forEach(
              version ->
                  in.apply(List.of(version))
                      .ifPresent(changed -> all.add(new Tried(way, version, changed, trial))));
    }
    return all;
  }

  private static Output on(List<String> chips, Output output) {
    List<Candidate> some = on(chips, output.candidates());
    return some.isEmpty() ? output : output.sending(output.pixels(), output.runs(), some);
  }

  /** Under ESPHome, FastLED's candidates name the chip's IDF where the file names its variant. */
  private static List<Candidate> on(List<String> chips, List<Candidate> all) {
    List<Candidate> named = only(chips, Candidate::chip, all);
    return named.isEmpty()
        ? all.stream()
            .filter(c -> chips.stream().map(Chips::familyOf).anyMatch(c.chip()::startsWith))
            .toList()
        : named;
  }

  /** An empty list, like a candidate without that option, rules nothing out. */
  private static List<Candidate> only(
      List<String> allowed, Function<Candidate, String> option, List<Candidate> all) {
    return all.stream()
        .filter(
            c ->
                allowed.isEmpty() || option.apply(c).isEmpty() || allowed.contains(option.apply(c)))
        .toList();
  }

  private static List<String> versions(List<Candidate> candidates) {
    return candidates.stream()
        .map(Candidate::version)
        .filter(v -> !v.isEmpty())
        .distinct()
        .toList();
  }
}
