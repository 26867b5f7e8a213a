package partproof.app.check;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.check.Check;
import partproof.production.BuildRules;
import partproof.report.Finding;
import partproof.report.Report;

/** The names of the rules that no single check owns. The manual is held against {@link #all}. */
public final class Rules {
  static final List<String> TIMING =
      List.of(
          "timing.t0h", "timing.t1h", "timing.t0l", "timing.t1l", "timing.period", "timing.reset");
  private static final List<String> ANY_CHECK =
      List.of("part.revision", "waiver.expired", "waiver.stale");
  private static final List<String> DATASHEETS =
      List.of(
          "sheet.conflict", "sheet.implausible", "sheet.repaired", "sheet.unread", "sheet.missing");
  private static final List<String> COMPARE =
      List.of(
          "substitute.pinout",
          "substitute.package",
          "substitute.color_order",
          "substitute.timing",
          "substitute.supply",
          "substitute.logic",
          "substitute.current",
          "substitute.brightness",
          "substitute.reflow",
          "substitute.moisture",
          "substitute.function",
          "substitute.value",
          "substitute.temperature");
  private static final List<String> BENCH =
      List.of(
          "bench.wiring",
          "bench.bits_per_pixel",
          "bench.timing",
          "bench.threshold",
          "bench.reset",
          "bench.color_order",
          "bench.replay",
          "bench.pixels",
          "bench.soak",
          "bench.simulated");

  private Rules() {}

  public static Set<String> all() {
    return Stream.concat(
            Stream.of(ANY_CHECK, DATASHEETS, COMPARE, BENCH, BuildRules.NAMES),
            Checks.all().stream().map(Check::rules))
        .flatMap(List::stream)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A check's own rules after those that it shares. */
  static List<String> with(List<String> shared, String... own) {
    return Stream.concat(shared.stream(), Stream.of(own)).toList();
  }

  static List<String> undeclared(Check<?> check, Report report) {
    List<String> declared = check.rules();
    return report.findings().stream()
        .map(Finding::rule)
        .distinct()
        .filter(rule -> !declared.contains(rule) && !ANY_CHECK.contains(rule))
        .toList();
  }
}
