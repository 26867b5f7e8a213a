package partproof.report;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.text.Message;

/** Judges a limit that has several readings, or an input that could be several things. */
public final class Readings {
  private Readings() {}

  /** Applies a rule to each reading of a parameter. An implausible reading cannot fail it. */
  public static Finding judge(Parameter parameter, Function<Reading, Finding> rule) {
    List<Finding> each =
        parameter.readings().stream().map(reading -> judge(parameter, reading, rule)).toList();
    if (agree(each)) {
      return worst(each);
    }
    List<Message> readings =
        IntStream.range(0, each.size())
            .mapToObj(
                i ->
                    Message.of(
                        "report:readings.reading_gives",
                        parameter.readings().get(i).cite(parameter.unit()),
                        each.get(i).verdict().label()))
            .toList();
    Finding worst = worst(each);
    return worst
        .withVerdict(
            Verdict.UNKNOWN,
            Message.of("report:readings.readings_differ", Message.clauses(readings)))
        .withFix(
            Message.of("report:readings.settle_reading")
                .then(
                    worst.fix().isEmpty()
                        ? Message.NONE
                        : Message.of("report:readings.if_worst_reading", worst.fix())))
        .lacking(Missing.Kind.READING, parameter.key());
  }

  private static Finding judge(
      Parameter parameter, Reading reading, Function<Reading, Finding> rule) {
    Finding finding = rule.apply(reading).citing(reading.mainEvidence());
    return reading.implausible() && finding.verdict() == Verdict.FAIL
        ? finding
            .withVerdict(
                Verdict.UNKNOWN, finding.message().then(Message.of("report:readings.implausible")))
            .withFix(Message.of("report:readings.correct_implausible"))
            .lacking(Missing.Kind.READING, parameter.key())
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
  public static Finding missing(String rule, String subject, Key key) {
    return Finding.of(
            rule, subject, Verdict.UNKNOWN, Message.of("report:readings.no_value", key.label()))
        .withFix(Message.of("report:readings.type_value_in"))
        .lacking(Missing.Kind.VALUE, key.id());
  }
}
