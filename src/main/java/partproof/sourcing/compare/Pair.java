package partproof.sourcing.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.OrderNumber;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.Source;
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
    return original.number().equals(substitute.number()) ? part.orderedReference() : part.number();
  }

  /** The original's, unless only the substitute's is known. */
  Category category() {
    return original.category() == Category.OTHER ? substitute.category() : original.category();
  }

  /** Whether one datasheet covers both. */
  boolean sharesSheet() {
    Source source = original.source();
    return !source.sha256().isEmpty()
        && !source.fromTable()
        && source.sha256().equals(substitute.source().sha256());
  }

  /** Whether one sheet covers both, and their numbers differ at most in their packing. */
  boolean isOnePart() {
    return sharesSheet()
        && OrderNumber.unpacked(original.number())
            .equals(OrderNumber.unpacked(substitute.number()));
  }

  /** Whether one sheet gives both the same for a key, or gives neither anything. */
  boolean shares(Key key) {
    return sharesSheet()
        && original
            .parameter(key)
            .map(Parameter::describeAll)
            .equals(substitute.parameter(key).map(Parameter::describeAll));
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
        .withFix(
            choice(has.negate(), key.id()).then(Message.of("sourcing.compare:pair.type_it_in")))
        .lacking(Missing.Kind.VALUE, key.id())
        .judging(has.test(original) ? substitute : original);
  }

  Finding lacking(String rule, Key key, Predicate<Part> has) {
    return lacking(rule, Message.of("sourcing.compare:pair.parameter", key.label()), key, has);
  }

  /** Where a value depends on the variant, to name one is the first thing to try. */
  private Message choice(Predicate<Part> among, String key) {
    return Stream.of(original, substitute)
        .filter(among.and(part -> part.sheet().variants().size() > 1))
        .filter(
            part ->
                part.whole()
                    .parameter(key)
                    .filter(p -> !p.reading().appliesTo().isEmpty())
                    .isPresent())
        .findFirst()
        .map(
            part ->
                Message.of(
                    "sourcing.compare:pair.name_one_orderable_number",
                    part.number(),
                    part.sheet().variants().get(0).mpn()))
        .orElse(Message.NONE);
  }

  /** Applies a rule to every pairing of the two sheets' readings of a key. */
  public Finding judge(String rule, Key key, BiFunction<Reading, Reading, Finding> test) {
    return judge(rule, key, UnaryOperator.identity(), test);
  }

  /** The same, on the readings that {@code chosen} keeps. */
  Finding judge(
      String rule,
      Key key,
      UnaryOperator<Parameter> chosen,
      BiFunction<Reading, Reading, Finding> test) {
    Optional<Parameter> theirs = original.parameter(key).map(chosen);
    Optional<Parameter> ours = substitute.parameter(key).map(chosen);
    if (theirs.isEmpty() || ours.isEmpty()) {
      return lacking(rule, key, part -> part.parameter(key).isPresent());
    }
    return judge(theirs.get(), ours.get(), test);
  }

  Finding judge(Parameter theirs, Parameter ours, BiFunction<Reading, Reading, Finding> test) {
    // The outer pass cites the original's sheet; a finding is about the substitute's.
    Finding finding =
        Readings.judge(theirs, was -> Readings.judge(ours, now -> test.apply(was, now)))
            .citing(ours.reading().mainEvidence());
    Message choice = choice(part -> true, ours.key());
    return finding.verdict() == Verdict.UNKNOWN && !choice.isEmpty()
        ? finding.withFix(choice)
        : finding;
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
