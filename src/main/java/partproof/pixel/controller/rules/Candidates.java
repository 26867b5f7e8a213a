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
import partproof.pixel.controller.Candidate;
import partproof.pixel.controller.Output;
import partproof.pixel.controller.Pulse;
import partproof.pixel.controller.Time;
import partproof.pixel.controller.Timing;
import partproof.report.Effect;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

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
                  .filter(
                      other -> !other.driver().equals(output.candidates().get(0).timing().driver()))
                  .limit(1)
                  .allMatch(other -> rule.apply(other).message().equals(worst.message()));
      return oneSentence
          ? worst
          : worst.withVerdict(
              worst.verdict(),
              worst.message().text()
                  + (worst.found() != null
                          && each.stream().map(Finding::found).distinct().count() == 1
                      ? " The other possible drivers send the same."
                      : " That is the worst of the possible drivers."));
    }
    Function<Candidate, Verdict> verdict = judged.andThen(Finding::verdict);
    // Few people know their library's version, and it need not be asked for if each is known to
    // work.
    boolean works =
        output.candidates().stream()
                    .map(c -> IDF.matcher(c.chip()).replaceFirst(""))
                    .distinct()
                    .count()
                == 1
            && each.stream()
                .allMatch(
                    f -> f.effect() == Effect.RISKS || f.verdict().compareTo(Verdict.WARN) <= 0);
    return Finding.of(
            worst.rule(),
            worst.subject(),
            works ? Verdict.WARN : Verdict.UNKNOWN,
            "It depends on what the file does not say: "
                + split(output.candidates(), verdict)
                + ". At worst: "
                + worst.message().text())
        .withFix(
            settles(output.candidates(), c -> c.chip() + " " + c.version(), verdict)
                ? "Settle it with " + options(output.candidates(), verdict) + "."
                : output.candidates().stream().allMatch(c -> (c.chip() + c.version()).isEmpty())
                        && !worst.fix().isEmpty()
                    ? worst.fix().text()
                    : "The build decides. Give its macros with --define, or measure the times.");
  }

  /**
   * A few drivers are named. Many are told by chip and version, and the largest group is the rest.
   */
  private static String split(List<Candidate> all, Function<Candidate, Verdict> verdict) {
    Map<Verdict, List<Candidate>> groups =
        all.stream().collect(Collectors.groupingBy(verdict, TreeMap::new, Collectors.toList()));
    if (all.stream().map(Candidate::timing).distinct().count() <= FEW_DRIVERS) {
      return groups.entrySet().stream()
          .map(
              e ->
                  e.getKey().label()
                      + " with "
                      + choices(e.getValue(), c -> c.timing().driver(), " or "))
          .collect(Collectors.joining("; "));
    }
    Verdict usual =
        Collections.max(groups.entrySet(), Comparator.comparingInt(e -> e.getValue().size()))
            .getKey();
    groups.remove(usual);
    return groups.entrySet().stream()
        .map(e -> e.getKey().label() + " " + where(e.getValue(), all) + "; ")
        .collect(Collectors.joining("", "", "otherwise " + usual.label()));
  }

  /** Such as "on avr16, avr8 and on arm with 3.6". */
  private static String where(List<Candidate> some, List<Candidate> all) {
    Map<String, List<Candidate>> byVersions = new LinkedHashMap<>();
    for (Candidate each : some) {
      List<Candidate> own = some.stream().filter(c -> c.chip().equals(each.chip())).toList();
      boolean every = own.size() == all.stream().filter(c -> c.chip().equals(each.chip())).count();
      byVersions
          .computeIfAbsent(
              every ? "" : " with " + choices(own, Candidate::version, " or "),
              key -> new ArrayList<>())
          .add(each);
    }
    return byVersions.entrySet().stream()
        .map(
            e ->
                ("on " + choices(e.getValue(), Candidate::chip, ", ") + e.getKey())
                    .replaceFirst("^on  ", ""))
        .collect(Collectors.joining(" and "));
  }

  private static String options(List<Candidate> all, Function<Candidate, Verdict> verdict) {
    String chips = "--chip (" + choices(all, Candidate::chip, ", ") + ")";
    String versions = "--library-version (" + choices(all, Candidate::version, ", ") + ")";
    if (settles(all, Candidate::chip, verdict)) {
      return chips;
    }
    return settles(all, Candidate::version, verdict) ? versions : chips + " and " + versions;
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

  private static String choices(
      List<Candidate> all, Function<Candidate, String> option, String between) {
    return all.stream().map(option).distinct().collect(Collectors.joining(between));
  }

  /** Applies a rule to one time of a driver. A time that is unknown or unverified cannot pass. */
  static Finding judgeTime(
      String subject, Timing timing, Pulse pulse, Function<Time, Finding> rule) {
    Optional<Time> time = timing.time(pulse);
    String measure = "Measure it with a logic analyser.";
    if (time.isEmpty()) {
      return Finding.of(
              pulse.key(),
              subject,
              Verdict.UNKNOWN,
              "What " + timing.driver() + " sends as " + pulse + " is not known.")
          .withFix(measure);
    }
    Finding finding = rule.apply(time.get());
    return time.get().verified() || finding.verdict().compareTo(Verdict.WARN) > 0
        ? finding
        : finding
            .withVerdict(
                Verdict.UNKNOWN,
                finding.message().text()
                    + " But that figure for "
                    + timing.driver()
                    + " is unverified.")
            .withFix(measure);
  }
}
