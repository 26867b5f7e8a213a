package partproof.sourcing.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.pixel.BitTiming;
import partproof.pixel.BitWindows;
import partproof.pixel.SharedSpeed;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether one bit timing serves both parts, and which. */
final class TimingRule {
  static final String RULE = "substitute.timing";
  private static final String RESET = "timing.reset";

  private TimingRule() {}

  /** A pass has a fix if a timing that suits the original may still miss the substitute. */
  static Finding check(Pair pair) {
    if (pair.differsInClock()) {
      boolean needsClock = pair.substitute().isClocked();
      return pair.finding(
              RULE,
              Verdict.FAIL,
              needsClock
                  ? "It needs a clock line beside its data, and the original takes a single wire."
                  : "It takes a single wire, and cannot read the original's data and clock.")
          .withFix(
              needsClock
                  ? "Choose a single-wire part, or add a clock line and change the firmware."
                  : "Choose a clocked part, or change the board and the firmware to a single wire.")
          .breaks();
    }
    if (pair.original().isClocked() && pair.substitute().isClocked()) {
      return pair.finding(
              RULE, Verdict.UNKNOWN, "Both take a clock; their frames and rates were not compared.")
          .withFix("Compare the frame formats and the highest clock rates in the sheets.");
    }
    return SharedSpeed.of(List.of(pair.original(), pair.substitute())).stream()
        .map(TimingRule::atOneSpeed)
        .min(Comparator.comparing(Finding::verdict))
        .orElseThrow();
  }

  private static Finding atOneSpeed(SharedSpeed speed) {
    Finding finding = compare(new Pair(speed.parts().get(0), speed.parts().get(1)));
    return finding.withVerdict(
        finding.verdict(), (finding.message().text() + " " + speed.note()).strip());
  }

  private static Finding compare(Pair pair) {
    Finding worst =
        Pair.combined(
            BitWindows.KEYS.stream()
                .map(
                    key ->
                        pair.judge(
                            RULE, key, (was, now) -> meet(pair, key, was.bounds(), now.bounds())))
                .toList());
    List<Part> both = List.of(pair.original(), pair.substitute());
    if (worst.verdict() == Verdict.PASS && outgrowsALowTime(both)) {
      worst =
          worst.withVerdict(Verdict.WARN, "A bit that is long enough leaves a low time's window.");
    }
    return switch (worst.verdict()) {
      case UNKNOWN -> worst;
      case FAIL ->
          worst.withFix(
              "Send "
                  + timing(List.of(pair.substitute()))
                  + ", and keep the two parts on separate outputs.");
      case WARN ->
          worst
              .withVerdict(
                  Verdict.WARN,
                  worst.message().text()
                      + " A pixel reads only the high time, so longer low times serve both.")
              .withFix("Send " + timing(both) + ".");
      case PASS ->
          pass(
              pair,
              worst.withVerdict(
                  Verdict.PASS,
                  "One timing lies inside the limits of both: " + timing(both) + "."));
    };
  }

  private static boolean outgrowsALowTime(List<Part> parts) {
    return BitTiming.serving(parts)
        .filter(bits -> bits.leastPeriod() > 0)
        .filter(
            bits ->
                IntStream.of(1, 3)
                    .anyMatch(
                        low -> {
                          Figure max = BitWindows.common(parts, BitWindows.KEYS.get(low)).max();
                          return max != null && bits.nanos().get(low) > max.constant();
                        }))
        .isPresent();
  }

  private static Finding pass(Pair pair, Finding finding) {
    Predicate<Part> hasReset = part -> part.parameter(RESET).isPresent();
    if (pair.either(hasReset.negate())) {
      return pair.lacking(RULE, "reset time", hasReset);
    }
    boolean covers =
        Stream.concat(BitWindows.KEYS.stream(), Stream.of(RESET, "timing.period"))
            .allMatch(
                key ->
                    BitWindows.common(List.of(pair.substitute()), key)
                        .covers(BitWindows.common(List.of(pair.original()), key)));
    return covers
        ? finding
        : finding.withFix(
            "Send "
                + timing(List.of(pair.original(), pair.substitute()))
                + ", unless the controller's timing suits both already.");
  }

  private static Finding meet(Pair pair, String key, Bounds was, Bounds now) {
    String name = name(key);
    boolean high = key.endsWith("h");
    if (Stream.of(was, now)
        .anyMatch(b -> b.min() == null || (name.equals("T0H") && b.max() == null))) {
      return pair.finding(RULE, Verdict.UNKNOWN, "A sheet gives no whole window for " + name + ".")
          .withFix("Ask the vendor for its limits.");
    }
    Bounds common = was.intersection(now).limits();
    if (common.isOrdered()) {
      return pair.finding(RULE, Verdict.PASS, "");
    }
    boolean harmless =
        !high && BitWindows.target(common).orElseThrow() <= BitWindows.LONGEST_HARMLESS_LOW_NS;
    return pair.finding(
        RULE,
        harmless ? Verdict.WARN : Verdict.FAIL,
        name
            + " cannot meet: "
            + now.limits().describe("ns")
            + " against "
            + was.limits().describe("ns")
            + ".");
  }

  private static String timing(List<Part> parts) {
    StringJoiner times = new StringJoiner(", ");
    List<Double> nanos = BitTiming.serving(parts).map(BitTiming::nanos).orElse(List.of());
    for (int i = 0; i < nanos.size(); i++) {
      times.add(name(BitWindows.KEYS.get(i)) + " " + Math.round(nanos.get(i)) + " ns");
    }
    Figure reset = BitWindows.common(parts, RESET).min();
    if (reset != null) {
      times.add("reset " + Bounds.atLeast(reset.constant()).describe("ns"));
    }
    return times.toString();
  }

  private static String name(String key) {
    return key.substring(key.indexOf('.') + 1).toUpperCase(Locale.ROOT);
  }
}
