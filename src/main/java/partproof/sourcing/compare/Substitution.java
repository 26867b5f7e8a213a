package partproof.sourcing.compare;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.PadLayout;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether one part can replace another. */
public record Substitution(Part original, Part substitute, List<Finding> findings) {
  /** Parts of the same kind first, and of those the least effort and doubt. */
  public static final Comparator<Substitution> BEST_FIRST =
      Comparator.comparing(Substitution::isOfAnotherKind)
          .thenComparingInt(Substitution::cost)
          .thenComparing(s -> s.substitute.mpn());

  private static final Set<String> OF_BOARD =
      Set.of(PinoutRule.RULE, PackageRule.RULE, ElectricalRules.SUPPLY);
  private static final Set<String> OF_FIRMWARE = Set.of(ColourOrderRule.RULE, TimingRule.RULE);
  private static final Set<String> OF_PROCESS =
      Set.of(PinoutRule.RULE, ProcessRules.REFLOW, ProcessRules.MOISTURE);

  /** Rules for pixels are left out where neither part is one. */
  public static Substitution of(Part original, Part substitute) {
    Pair pair = new Pair(original, substitute);
    boolean pixels = pair.either(Part::isAddressable);
    List<Finding> findings =
        new ArrayList<>(List.of(PinoutRule.check(pair).breaks(), PackageRule.check(pair)));
    if (pixels) {
      findings.addAll(List.of(ColourOrderRule.check(pair).breaks(), TimingRule.check(pair)));
    }
    findings.addAll(List.of(ElectricalRules.supply(pair).breaks(), ElectricalRules.logic(pair)));
    if (pixels) {
      findings.addAll(List.of(ElectricalRules.current(pair), BrightnessRule.check(pair)));
    } else {
      findings.add(
          pair.finding(
                  "substitute.function",
                  Verdict.UNKNOWN,
                  "These are not addressable LEDs, so what they do was not compared.")
              .withFix("Compare their functions in the sheets."));
    }
    findings.addAll(List.of(ProcessRules.reflow(pair), ProcessRules.moisture(pair)));
    return new Substitution(original, substitute, List.copyOf(findings));
  }

  /** A smaller change is not promised while it is unknown whether the part fits the board. */
  public Outcome outcome() {
    Outcome most =
        findings.stream()
            .map(this::outcome)
            .max(Comparator.naturalOrder())
            .orElse(Outcome.CANNOT_TELL);
    boolean fitUnknown =
        findings.stream()
            .anyMatch(f -> f.verdict() == Verdict.UNKNOWN && OF_BOARD.contains(f.rule()));
    return most != Outcome.NEW_BOARD && fitUnknown ? Outcome.CANNOT_TELL : most;
  }

  /** One line: what must change, then what is not known or needs a look. */
  public String summary() {
    Outcome outcome = outcome();
    List<String> clauses = new ArrayList<>();
    for (Outcome change :
        Stream.of(outcome, Outcome.FIRMWARE_CHANGE, Outcome.PROCESS_CHANGE, Outcome.CANNOT_TELL)
            .distinct()
            .toList()) {
      List<Finding> causes =
          findings.stream().filter(finding -> outcome(finding) == change).toList();
      if (change != Outcome.DROP_IN && !causes.isEmpty()) {
        boolean which = change == Outcome.FIRMWARE_CHANGE && outcome != Outcome.NEW_BOARD;
        String what =
            which
                ? causes.stream()
                    .map(
                        f ->
                            f.fix().text().substring(0, 1).toLowerCase(Locale.ROOT)
                                + f.fix().text().substring(1).replaceAll("\\.$", ""))
                    .collect(Collectors.joining("; "))
                : topics(causes);
        clauses.add(change.title() + ": " + what + ".");
      }
    }
    if (clauses.isEmpty()) {
      clauses.add(outcome.title() + ".");
    }
    List<Finding> cautions =
        findings.stream()
            .filter(f -> f.verdict() == Verdict.WARN && outcome(f) == Outcome.DROP_IN)
            .toList();
    if (!cautions.isEmpty()) {
      clauses.add("Check: " + topics(cautions) + ".");
    }
    return String.join(" ", clauses);
  }

  /** The summary for a place that shows the outcome beside it. */
  public String details() {
    String rest = summary().substring(outcome().title().length() + 1).strip();
    return rest.isEmpty() ? "" : rest.substring(0, 1).toUpperCase(Locale.ROOT) + rest.substring(1);
  }

  private Outcome outcome(Finding finding) {
    Verdict verdict = finding.verdict();
    if (verdict == Verdict.UNKNOWN) {
      return Outcome.CANNOT_TELL;
    }
    if (verdict == Verdict.FAIL && (OF_BOARD.contains(finding.rule()) || isOfClock(finding))) {
      return Outcome.NEW_BOARD;
    }
    if (OF_FIRMWARE.contains(finding.rule()) && !finding.fix().isEmpty()) {
      return Outcome.FIRMWARE_CHANGE;
    }
    return verdict != Verdict.PASS && OF_PROCESS.contains(finding.rule())
        ? Outcome.PROCESS_CHANGE
        : Outcome.DROP_IN;
  }

  private boolean isOfClock(Finding finding) {
    return finding.rule().equals(TimingRule.RULE)
        && new Pair(original, substitute).differsInClock();
  }

  private boolean isOfAnotherKind() {
    return original.isAddressable() != substitute.isAddressable()
        || original.isDriver() != substitute.isDriver()
        || original.isClocked() != substitute.isClocked();
  }

  /** A part about which little is known must not outrank one that needs a known small change. */
  private int cost() {
    boolean samePads =
        PadLayout.of(original).isPresent()
            && PadLayout.of(original).equals(PadLayout.of(substitute));
    return (samePads ? 0 : 30)
        + (PackageRule.seemsAnotherSize(original, substitute) ? 500 : 0)
        + findings.stream()
            .mapToInt(
                finding ->
                    switch (outcome(finding)) {
                      case NEW_BOARD -> 1000;
                      case CANNOT_TELL ->
                          finding.rule().equals(PinoutRule.RULE)
                              ? 300
                              : OF_BOARD.contains(finding.rule()) ? 40 : 12;
                      case FIRMWARE_CHANGE -> finding.verdict() == Verdict.PASS ? 4 : 10;
                      case PROCESS_CHANGE -> 6;
                      case DROP_IN -> finding.verdict() == Verdict.WARN ? 3 : 0;
                    })
            .sum();
  }

  private String topics(List<Finding> findings) {
    return findings.stream().map(this::topic).collect(Collectors.joining(", "));
  }

  private String topic(Finding finding) {
    if (isOfClock(finding)) {
      return "clock line";
    }
    return finding.rule().equals(PinoutRule.RULE) && finding.verdict() == Verdict.WARN
        ? "orientation"
        : finding.rule().replace("substitute.", "").replace("color_", "colour ");
  }

  public static ObjectNode toJson(List<Substitution> ranked) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items").addAll(ranked.stream().map(Substitution::json).toList());
    return json;
  }

  ObjectNode json() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("mpn", substitute.mpn())
        .put("revision", substitute.revision())
        .put("outcome", outcome().label())
        .put("summary", summary());
  }
}
