package partproof.pixel.substitute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Signalling;
import partproof.pixel.BitTiming;
import partproof.pixel.BitWindows;
import partproof.pixel.SharedSpeed;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.sourcing.compare.Pair;
import partproof.text.Message;

/** Whether one bit timing serves both parts, and which. */
public final class TimingRule {
  private static final String RULE = "substitute.timing";

  private TimingRule() {}

  public static Assessment assess(Pair pair) {
    return pair.either(Part::isClocked) && pair.either(TimingRule::isSingleWire)
        ? new Assessment(
            clockLine(pair), Concern.BOARD, Message.of("pixel.substitute:topic.clock_line"))
        : new Assessment(
            check(pair), Concern.FIRMWARE, Message.of("pixel.substitute:topic.timing"));
  }

  private static boolean isSingleWire(Part part) {
    return !part.isClocked()
        && (Signalling.of(part.sheet()) == Signalling.SINGLE_WIRE
            || part.sheet().pins().stream().anyMatch(pin -> pin.role() == Pin.Role.DIN));
  }

  private static Finding clockLine(Pair pair) {
    boolean needsClock = pair.substitute().isClocked();
    return pair.finding(
            RULE,
            Verdict.FAIL,
            needsClock
                ? Message.of("pixel.substitute:timing_rule.needs_clock")
                : Message.of("pixel.substitute:timing_rule.takes_no_clock"))
        .withFix(
            needsClock
                ? Message.of("pixel.substitute:timing_rule.choose_single_wire_part")
                : Message.of("pixel.substitute:timing_rule.choose_clocked_part_change"))
        .breaks();
  }

  /** A pass has a fix if a timing that suits the original may still miss the substitute. */
  private static Finding check(Pair pair) {
    if (pair.original().isClocked() && pair.substitute().isClocked()) {
      return pair.finding(
              RULE,
              Verdict.UNKNOWN,
              Message.of("pixel.substitute:timing_rule.both_take_clock_their"))
          .withFix(Message.of("pixel.substitute:timing_rule.compare_frame_formats_highest"))
          .lacking(Missing.Kind.INPUT, "frame format");
    }
    return SharedSpeed.of(List.of(pair.original(), pair.substitute())).stream()
        .map(TimingRule::atOneSpeed)
        .min(Comparator.comparing(Finding::verdict))
        .orElseThrow();
  }

  private static Finding atOneSpeed(SharedSpeed speed) {
    return compare(new Pair(speed.parts().get(0), speed.parts().get(1))).adding(speed.note());
  }

  private static Finding compare(Pair pair) {
    Finding worst =
        Pair.combined(
            Key.BIT_TIMES.stream()
                .map(
                    key ->
                        pair.judge(
                            RULE, key, (was, now) -> meet(pair, key, was.bounds(), now.bounds())))
                .toList());
    List<Part> both = List.of(pair.original(), pair.substitute());
    if (worst.verdict() == Verdict.PASS && outgrowsALowTime(both)) {
      worst =
          worst.withVerdict(
              Verdict.WARN, Message.of("pixel.substitute:timing_rule.bit_long_enough_leaves"));
    }
    return switch (worst.verdict()) {
      case UNKNOWN -> worst;
      case FAIL ->
          worst.withFix(
              Message.of(
                  "pixel.substitute:timing_rule.send_apart", timing(List.of(pair.substitute()))));
      case WARN ->
          worst
              .adding(Message.of("pixel.substitute:timing_rule.longer_lows"))
              .withFix(Message.of("pixel.substitute:timing_rule.send", timing(both)));
      case PASS ->
          pass(
              pair,
              worst.withVerdict(
                  Verdict.PASS,
                  Message.of("pixel.substitute:timing_rule.one_timing_lies_inside", timing(both))));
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
                          Figure max = BitWindows.common(parts, Key.BIT_TIMES.get(low)).max();
                          return max != null && bits.nanos().get(low) > max.constant();
                        }))
        .isPresent();
  }

  private static Finding pass(Pair pair, Finding finding) {
    Predicate<Part> hasReset = part -> part.parameter(Key.TIMING_RESET).isPresent();
    if (pair.either(hasReset.negate())) {
      return pair.lacking(
          RULE, Message.of("pixel.substitute:timing_rule.reset_time"), Key.TIMING_RESET, hasReset);
    }
    boolean covers =
        Stream.concat(Key.BIT_TIMES.stream(), Stream.of(Key.TIMING_RESET, Key.TIMING_PERIOD))
            .allMatch(
                key ->
                    BitWindows.common(List.of(pair.substitute()), key)
                        .covers(BitWindows.common(List.of(pair.original()), key)));
    return covers
        ? finding
        : finding.withFix(
            Message.of(
                "pixel.substitute:timing_rule.send_unless",
                timing(List.of(pair.original(), pair.substitute()))));
  }

  private static Finding meet(Pair pair, Key key, Bounds was, Bounds now) {
    String name = name(key);
    boolean high = key.equals(Key.TIMING_T0H) || key.equals(Key.TIMING_T1H);
    if (Stream.of(was, now)
        .anyMatch(b -> b.min() == null || (key.equals(Key.TIMING_T0H) && b.max() == null))) {
      return pair.finding(
              RULE,
              Verdict.UNKNOWN,
              Message.of("pixel.substitute:timing_rule.sheet_gives_no_whole", name))
          .withFix(Message.of("pixel.substitute:timing_rule.ask_vendor_limits"))
          .lacking(Missing.Kind.VALUE, key.id());
    }
    Bounds common = was.intersection(now).limits();
    if (common.isOrdered()) {
      return pair.finding(RULE, Verdict.PASS, Message.NONE);
    }
    boolean harmless =
        !high && BitWindows.target(common).orElseThrow() <= BitWindows.LONGEST_HARMLESS_LOW_NS;
    return pair.finding(
        RULE,
        harmless ? Verdict.WARN : Verdict.FAIL,
        Message.of(
            "pixel.substitute:timing_rule.cannot_meet_against",
            name,
            now.limits().describe("ns"),
            was.limits().describe("ns")));
  }

  private static Message timing(List<Part> parts) {
    List<Object> times = new ArrayList<>();
    List<Double> nanos = BitTiming.serving(parts).map(BitTiming::nanos).orElse(List.of());
    for (int i = 0; i < nanos.size(); i++) {
      times.add(name(Key.BIT_TIMES.get(i)) + " " + Math.round(nanos.get(i)) + " ns");
    }
    Figure reset = BitWindows.common(parts, Key.TIMING_RESET).min();
    if (reset != null) {
      times.add(
          Message.of(
              "pixel.substitute:timing_rule.reset",
              Bounds.atLeast(reset.constant()).describe("ns")));
    }
    return Message.list(times);
  }

  private static String name(Key key) {
    return key.id().substring("timing.".length()).toUpperCase(Locale.ROOT);
  }
}
