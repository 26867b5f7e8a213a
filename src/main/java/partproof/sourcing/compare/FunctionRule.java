package partproof.sourcing.compare;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/** Whether the substitute does the original's job at all. */
final class FunctionRule {
  private static final String RULE = "substitute.function";

  private static final List<Map.Entry<Pattern, String>> LOGIC_NUMBERS =
      DataFile.rows(FunctionRule.class, "logic-numbers.tsv").stream()
          .map(row -> Map.entry(Pattern.compile(row.get(0) + ".*"), row.get(1)))
          .toList();

  private FunctionRule() {}

  static Optional<Assessment> otherCategory(Pair pair) {
    Category was = pair.original().category();
    Category now = pair.substitute().category();
    return was == now || was == Category.OTHER || now == Category.OTHER
        ? Optional.empty()
        : Optional.of(
            assessment(
                anotherJob(
                    pair,
                    Message.of(
                        "sourcing.compare:function_rule.category_against",
                        now.label(),
                        was.label()))));
  }

  /** {@code settled} is whether the category's own values say all that a part of it does. */
  static Assessment assess(Pair pair, boolean settled) {
    return assessment(check(pair, settled));
  }

  /** Whether both are logic, and their numbers name one function. */
  static boolean isSameLogic(Pair pair) {
    Optional<String> was = logicFunction(pair.original());
    return was.isPresent() && was.equals(logicFunction(pair.substitute()));
  }

  private static Finding check(Pair pair, boolean settled) {
    Optional<String> was = logicFunction(pair.original());
    Optional<String> now = logicFunction(pair.substitute());
    if (was.isPresent() && now.isPresent()) {
      return was.equals(now)
          ? pair.finding(
              RULE,
              Verdict.PASS,
              Message.of("sourcing.compare:function_rule.their_numbers_both_logic", was.get()))
          : anotherJob(
              pair,
              Message.of(
                  "sourcing.compare:function_rule.number_logic_function_against",
                  now.get(),
                  was.get()));
    }
    if (settled && pair.original().category() == pair.substitute().category()) {
      // A regulator with neither a fixed output nor a reference may give any voltage.
      Predicate<Part> hasOutput =
          part ->
              Stream.of(Key.OUTPUT_VOLTAGE, Key.OUTPUT_REFERENCE)
                  .anyMatch(key -> part.parameter(key).isPresent());
      return pair.category() == Category.REGULATOR && !pair.either(hasOutput)
          ? pair.lacking(RULE, Key.OUTPUT_VOLTAGE, hasOutput)
          : pair.finding(
              RULE,
              Verdict.PASS,
              Message.of("sourcing.compare:function_rule.both_category", pair.category().label()));
    }
    return pair.finding(
            RULE, Verdict.UNKNOWN, Message.of("sourcing.compare:function_rule.values_were_read_do"))
        .withFix(Message.of("sourcing.compare:function_rule.compare_their_functions_sheets"))
        .lacking(Missing.Kind.INPUT, "function");
  }

  private static Optional<String> logicFunction(Part part) {
    String number = part.number().toUpperCase(Locale.ROOT);
    return LOGIC_NUMBERS.stream()
        .filter(row -> part.category() == Category.LOGIC && row.getKey().matcher(number).matches())
        .map(row -> row.getKey().matcher(number).replaceFirst(row.getValue()))
        .findFirst();
  }

  private static Finding anotherJob(Pair pair, Message why) {
    return pair.finding(RULE, Verdict.FAIL, why)
        .withFix(Message.of("sourcing.compare:function_rule.choose_part_does_same"))
        .breaks();
  }

  private static Assessment assessment(Finding finding) {
    return new Assessment(finding, Concern.FUNCTION, Message.of("sourcing.compare:topic.function"));
  }
}
