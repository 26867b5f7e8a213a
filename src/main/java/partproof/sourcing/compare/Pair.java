package partproof.sourcing.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** A part and the one that may replace it. Rules build their findings through it. */
public record Pair(Part original, Part substitute) {
  public Finding finding(String rule, Verdict verdict, Message message) {
    return Finding.of(rule, name(substitute), verdict, message);
  }

  /** Two revisions of one part go by their revisions. */
  private String name(Part part) {
    return original.mpn().equals(substitute.mpn()) ? part.reference() : part.mpn();
  }

  public boolean either(Predicate<Part> test) {
    return test.test(original) || test.test(substitute);
  }

  /** Unknown, naming the sheets that lack what the rule needs. {@code key} would supply it. */
  public Finding lacking(String rule, Message what, Key key, Predicate<Part> has) {
    Message without =
        Message.either(
            Stream.of(original, substitute).filter(has.negate()).map(this::name).toList());
    return finding(
            rule, Verdict.UNKNOWN, Message.of("sourcing.compare:pair.not_known", what, without))
        .withFix(Message.of("sourcing.compare:pair.type_it_in"))
        .lacking(Missing.Kind.VALUE, key.id());
  }

  /** Applies a rule to every pairing of the two sheets' readings of a key. */
  public Finding judge(String rule, Key key, BiFunction<Reading, Reading, Finding> test) {
    Optional<Parameter> theirs = original.parameter(key);
    Optional<Parameter> ours = substitute.parameter(key);
    if (theirs.isEmpty() || ours.isEmpty()) {
      return lacking(
          rule,
          Message.of("sourcing.compare:pair.parameter", key.label()),
          key,
          part -> part.parameter(key).isPresent());
    }
    // The outer pass cites the original's sheet; a finding is about the substitute's.
    return Readings.judge(
            theirs.get(), was -> Readings.judge(ours.get(), now -> test.apply(was, now)))
        .citing(ours.get().reading().mainEvidence());
  }

  /** The worst verdict, with the words of every finding that has it. */
  public static Finding combined(List<Finding> findings) {
    Finding worst = Readings.worst(findings);
    return worst.withVerdict(
        worst.verdict(),
        Message.sentences(
            findings.stream()
                .filter(f -> f.verdict() == worst.verdict())
                .map(Finding::message)
                .distinct()
                .toList()));
  }
}
