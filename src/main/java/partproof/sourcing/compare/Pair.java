package partproof.sourcing.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Reading;
import partproof.part.Signalling;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** A part and the one that may replace it. Rules build their findings through it. */
record Pair(Part original, Part substitute) {
  Finding finding(String rule, Verdict verdict, String message) {
    return Finding.of(rule, name(substitute), verdict, message);
  }

  /** Two revisions of one part go by their revisions. */
  String name(Part part) {
    return original.mpn().equals(substitute.mpn()) ? part.reference() : part.mpn();
  }

  boolean either(Predicate<Part> test) {
    return test.test(original) || test.test(substitute);
  }

  /** Whether one takes a clock line and the other is known not to. */
  boolean differsInClock() {
    return either(Part::isClocked) && either(Pair::isSingleWire);
  }

  private static boolean isSingleWire(Part part) {
    return !part.isClocked()
        && (Signalling.of(part.sheet()) == Signalling.SINGLE_WIRE
            || part.sheet().pins().stream().anyMatch(pin -> pin.role() == Pin.Role.DIN));
  }

  /** Unknown, naming the sheets that lack what the rule needs. */
  Finding lacking(String rule, String what, Predicate<Part> has) {
    String without =
        Stream.of(original, substitute)
            .filter(has.negate())
            .map(this::name)
            .collect(Collectors.joining(" or "));
    return finding(rule, Verdict.UNKNOWN, "No " + what + " is known for " + without + ".")
        .withFix(
            "Type it in on the part's review page, from a picture in the sheet or from the vendor.");
  }

  /** Applies a rule to every pairing of the two sheets' readings of a key. */
  Finding judge(String rule, String key, BiFunction<Reading, Reading, Finding> test) {
    Optional<Parameter> theirs = original.parameter(key);
    Optional<Parameter> ours = substitute.parameter(key);
    if (theirs.isEmpty() || ours.isEmpty()) {
      return lacking(
          rule, "\"" + Keys.info(key).name() + "\"", part -> part.parameter(key).isPresent());
    }
    // The outer pass cites the original's sheet; a finding is about the substitute's.
    return Readings.judge(
            theirs.get(), was -> Readings.judge(ours.get(), now -> test.apply(was, now)))
        .citing(ours.get().reading().mainEvidence());
  }

  /** The worst verdict, with the words of every finding that has it. */
  static Finding combined(List<Finding> findings) {
    Finding worst = Readings.worst(findings);
    String all =
        findings.stream()
            .filter(f -> f.verdict() == worst.verdict())
            .map(said -> said.message().text())
            .distinct()
            .collect(Collectors.joining(" "));
    return worst.withVerdict(worst.verdict(), all);
  }
}
