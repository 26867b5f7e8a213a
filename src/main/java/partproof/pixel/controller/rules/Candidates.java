package partproof.pixel.controller.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.report.Effect;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** Judges every chip and version that a file could be for. */
public final class Candidates {
  private static final int FEW_DRIVERS = 4;
  private static final Pattern IDF = Pattern.compile("idf\\d$");

  private Candidates() {}

  /** Their common verdict, or unknown with the option that would settle it. */
  public static Finding judge(Output output, Function<Timing, Finding> rule) {
    Map<Object, Finding> bySignal = new LinkedHashMap<>();
    Function<Candidate, Finding> judged =
        c -> bySignal.computeIfAbsent(c.timing().signal(), any -> rule.apply(c.timing()));
    List<Finding> each = output.candidates().stream().map(judged).toList();
    Finding first = Readings.worst(each);
    // It is said to break only if it does so whichever driver sends it.
    Finding worst =
        first.effect() == Effect.BREAKS && each.stream().anyMatch(f -> f.effect() != Effect.BREAKS)
            ? first.with(null)
            : first;
    if (Readings.agree(each)) {
      // Drivers that send alike share a finding, but their sentences differ if it names them.
      boolean oneSentence =
          each.stream().allMatch(said -> said.message().equals(worst.message()))
              && output.candidates().stream()
                  .map(Candidate::timing)
                  .filter(other -> !other.name().equals(output.candidates().get(0).timing().name()))
                  .limit(1)
                  .allMatch(other -> rule.apply(other).message().equals(worst.message()));
      return oneSentence
          ? worst
          : worst.adding(
              worst.found() != null && each.stream().map(Finding::found).distinct().count() == 1
                  ? Message.of("controller.rules:candidates.other_possible_drivers_send")
                  : Message.of("controller.rules:candidates.worst_possible_drivers"));
    }
    Function<Candidate, Verdict> verdict = judged.andThen(Finding::verdict);
    // Few people know their library's version, so it is not asked for if every version works.
    boolean works =
        output.candidates().stream()
                    .map(c -> IDF.matcher(c.chip()).replaceFirst(""))
                    .distinct()
                    .count()
                == 1
            && each.stream()
                .allMatch(
                    f -> f.effect() == Effect.RISKS || f.verdict().compareTo(Verdict.WARN) <= 0);
    return settled(
        Finding.of(
            worst.rule(),
            worst.subject(),
            works ? Verdict.WARN : Verdict.UNKNOWN,
            Message.of(
                "controller.rules:candidates.depends_what_file_does",
                split(output.candidates(), verdict),
                worst.message())),
        output.candidates(),
        verdict,
        worst.fix());
  }

  /** Adds how to settle it: by an option, else as the worst driver's own fix says. */
  private static Finding settled(
      Finding open, List<Candidate> all, Function<Candidate, Verdict> verdict, Message worstFix) {
    if (!settles(all, c -> c.chip() + " " + c.version(), verdict)) {
      return all.stream().allMatch(c -> (c.chip() + c.version()).isEmpty()) && !worstFix.isEmpty()
          ? open.withFix(worstFix).lacking(Missing.Kind.MEASUREMENT, open.rule())
          : open.withFix(Message.of("controller.rules:candidates.build_decides_give_macros"))
              .lacking(Missing.Kind.OPTION, "define");
    }
    List<String> chips = choices(all, Candidate::chip);
    List<String> versions = choices(all, Candidate::version);
    if (settles(all, Candidate::chip, verdict)) {
      return open.withFix(Message.of("controller.rules:candidates.settle_chip", chips))
          .lacking(Missing.Kind.OPTION, "chip");
    }
    return settles(all, Candidate::version, verdict)
        ? open.withFix(Message.of("controller.rules:candidates.settle_version", versions))
            .lacking(Missing.Kind.OPTION, "library-version")
        : open.withFix(Message.of("controller.rules:candidates.settle_both", chips, versions))
            .lacking(Missing.Kind.OPTION, "chip");
  }

  /** Who gets which verdict: a few drivers by name, and many by chip and version. */
  private static Message split(List<Candidate> all, Function<Candidate, Verdict> verdict) {
    Map<Verdict, List<Candidate>> groups =
        all.stream().collect(Collectors.groupingBy(verdict, TreeMap::new, Collectors.toList()));
    List<Message> clauses = new ArrayList<>();
    if (choices(all, Candidate::timing).size() <= FEW_DRIVERS) {
      groups.forEach(
          (its, some) ->
              clauses.add(
                  Message.of(
                      "controller.rules:candidates.verdict_with_drivers",
                      its.label(),
                      Message.either(choices(some, c -> c.timing().name())))));
      return Message.clauses(clauses);
    }
    Verdict usual =
        Collections.max(groups.entrySet(), Comparator.comparingInt(e -> e.getValue().size()))
            .getKey();
    groups.remove(usual);
    groups.forEach(
        (its, some) ->
            clauses.add(
                Message.of(
                    "controller.rules:candidates.verdict_where", its.label(), where(some, all))));
    clauses.add(Message.of("controller.rules:candidates.otherwise", usual.label()));
    return Message.clauses(clauses);
  }

  /** Such as "on avr16, avr8 and on arm with 3.6". */
  private static Message where(List<Candidate> some, List<Candidate> all) {
    Map<List<String>, List<String>> chipsByVersions = new LinkedHashMap<>();
    for (String chip : choices(some, Candidate::chip)) {
      List<Candidate> own = some.stream().filter(c -> c.chip().equals(chip)).toList();
      boolean every = own.size() == all.stream().filter(c -> c.chip().equals(chip)).count();
      chipsByVersions
          .computeIfAbsent(
              every ? List.of() : choices(own, Candidate::version), key -> new ArrayList<>())
          .add(chip);
    }
    List<Message> places = new ArrayList<>();
    chipsByVersions.forEach(
        (versions, chips) ->
            places.add(
                versions.isEmpty()
                    ? Message.of("controller.rules:candidates.on_chips", chips)
                    : chips.equals(List.of(""))
                        ? Message.of(
                            "controller.rules:candidates.with_versions", Message.either(versions))
                        : Message.of(
                            "controller.rules:candidates.on_chips_with_versions",
                            chips,
                            Message.either(versions))));
    return Message.all(places);
  }

  private static boolean settles(
      List<Candidate> all,
      Function<Candidate, String> option,
      Function<Candidate, Verdict> verdict) {
    return all.stream()
        .collect(Collectors.groupingBy(option, Collectors.mapping(verdict, Collectors.toSet())))
        .values()
        .stream()
        .allMatch(verdicts -> verdicts.size() == 1);
  }

  private static <T> List<T> choices(List<Candidate> all, Function<Candidate, T> option) {
    return all.stream().map(option).distinct().toList();
  }

  /** Applies a rule to one time of a driver. A time that is unknown or unverified cannot pass. */
  static Finding judgeTime(
      String subject, Timing timing, Pulse pulse, Function<Time, Finding> rule) {
    Optional<Time> time = timing.time(pulse);
    if (time.isEmpty()) {
      return toMeasure(
          Finding.of(
              pulse.rule(),
              subject,
              Verdict.UNKNOWN,
              Message.of(
                  "controller.rules:candidates.what_sends_not_known", timing.name(), pulse)));
    }
    Finding finding = rule.apply(time.get());
    return time.get().verified() || finding.verdict().compareTo(Verdict.WARN) > 0
        ? finding
        : toMeasure(
            finding
                .withVerdict(Verdict.UNKNOWN, finding.message())
                .adding(
                    Message.of(
                        "controller.rules:candidates.but_figure_unverified", timing.name())));
  }

  private static Finding toMeasure(Finding unknown) {
    return unknown
        .withFix(Message.of("controller.rules:candidates.measure_logic_analyser"))
        .lacking(Missing.Kind.MEASUREMENT, unknown.rule());
  }
}
