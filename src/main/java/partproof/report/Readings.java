package partproof.report;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;

/** Judges a limit that has several readings, or an input that could be several things. */
public final class Readings {
  private Readings() {}

  /** Applies a rule to each reading of a parameter. An implausible reading cannot fail it. */
  public static Finding judge(Parameter parameter, Function<Reading, Finding> rule) {
    List<Finding> each =
        parameter.readings().stream().map(reading -> judge(reading, rule)).toList();
    if (agree(each)) {
      return worst(each);
    }
    String readings =
        IntStream.range(0, each.size())
            .mapToObj(
                i ->
                    parameter.readings().get(i).cite(parameter.unit())
                        + " gives "
                        + each.get(i).verdict().label())
            .collect(Collectors.joining("; "));
    Finding worst = worst(each);
    return worst
        .withVerdict(Verdict.UNKNOWN, "The sheet's readings differ: " + readings + ".")
        .withFix(
            "Settle which reading holds, on the part's page."
                + (worst.fix().isEmpty()
                    ? ""
                    : " If it is the worst of them: " + worst.fix().text()));
  }

  private static Finding judge(Reading reading, Function<Reading, Finding> rule) {
    Finding finding = rule.apply(reading).citing(reading.mainEvidence());
    return reading.implausible() && finding.verdict() == Verdict.FAIL
        ? finding
            .withVerdict(
                Verdict.UNKNOWN,
                finding.message().text() + " But the sheet's figure is implausible.")
            .withFix("Ask the vendor, and correct the value on the part's page.")
        : finding;
  }

  /** Whether all fail, all are unknown, or none is worse than a warning. */
  public static boolean agree(List<Finding> findings) {
    return findings.stream()
            .map(f -> f.verdict() == Verdict.WARN ? Verdict.PASS : f.verdict())
            .distinct()
            .count()
        == 1;
  }

  /** The one with the worst verdict, and among those the least margin. */
  public static Finding worst(List<Finding> findings) {
    return Collections.min(
        findings,
        Finding.WORST_FIRST.thenComparingDouble(
            f -> f.margin() == null ? Double.MAX_VALUE : f.margin()));
  }

  /** The finding of a rule whose parameter the sheet lacks. */
  public static Finding missing(String rule, String subject, String key) {
    return Finding.of(
            rule,
            subject,
            Verdict.UNKNOWN,
            "The sheet gives no value for \"" + Keys.info(key).name() + "\".")
        .withFix("Type it in on the part's page, from a picture in the sheet or from the vendor.");
  }
}
