package partproof.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.FieldReport;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.text.Message;

/** The high level of a data signal against a part's input threshold and input rating. */
public final class LogicRule {
  private static final Key THRESHOLD = Key.ELECTRICAL_VIH;

  /** A typical threshold is no guarantee; a level must clear it by this share. */
  private static final double TYPICAL_HEADROOM = 0.1;

  /** A supply this many times the one that the sheet measured at is another part's figure. */
  private static final double FOREIGN_SUPPLY = 1.5;

  private final String rule;
  private final String subject;
  private final double logic;
  private final @Nullable Double supply;

  private LogicRule(String rule, String subject, double logic, @Nullable Double supply) {
    this.rule = rule;
    this.subject = subject;
    this.logic = logic;
    this.supply = supply;
  }

  /** The supply may be unknown; the verdict then is too, if the threshold follows it. */
  public static Finding check(
      String rule, String subject, Part part, double logic, @Nullable Double supply) {
    LogicRule check = new LogicRule(rule, subject, logic, supply);
    Finding bySheet =
        part.parameter(THRESHOLD)
            .map(p -> Readings.judge(p, check::threshold))
            .orElseGet(check::noThreshold)
            .judging(part);
    Finding high =
        FieldReport.of(part, THRESHOLD, FieldReport.Claim.HAS)
            .filter(reported -> bySheet.verdict() == Verdict.UNKNOWN)
            .map(check::reportedThreshold)
            .orElse(bySheet);
    return part.parameter(Key.RATING_INPUT_VOLTAGE)
        .map(p -> Readings.judge(p, check::rating))
        .filter(rating -> rating.verdict() == Verdict.FAIL)
        .map(Finding::breaks)
        .orElseGet(() -> Effects.ifTaken(high, part, THRESHOLD, List.of(logic)));
  }

  /** The high levels that clear each reading of the threshold, and keep to the input's rating. */
  public static @Nullable Passing passing(Part part, @Nullable Double supply) {
    Bounds levels =
        new Bounds(
            part.parameter(THRESHOLD).map(p -> p.strictest().min()).orElse(null),
            null,
            part.parameter(Key.RATING_INPUT_VOLTAGE).map(p -> p.strictest().max()).orElse(null));
    return levels.min() == null
        ? null
        : Passing.within(supply == null ? levels : levels.map(f -> Figure.of(f.at(supply))), "V");
  }

  private Finding noThreshold() {
    return Readings.missing(rule, subject, THRESHOLD)
        .passingWith(Passing.within(Bounds.atMost(logic), "V"));
  }

  private Finding reportedThreshold(Reading reported) {
    return threshold(reported)
        .citing(reported.mainEvidence())
        .adding(Message.of("report:logic_rule.threshold_from_field"));
  }

  private Finding threshold(Reading reading) {
    Figure guaranteed = reading.bounds().min();
    Figure figure = guaranteed != null ? guaranteed : reading.bounds().typ();
    if (figure == null) {
      return noThreshold();
    }
    if (figure.isRelative() && supply == null) {
      return finding(
              Verdict.UNKNOWN, Message.of("report:logic_rule.threshold_needs_supply", figure))
          .withFix(Message.of("report:logic_rule.give_supply"))
          .lacking(Missing.Kind.OPTION, "supply")
          .passingWith(Passing.within(Bounds.atMost(highestSupply(figure)), "V"));
    }
    double needed = figure.at(supply == null ? 0 : supply);
    String threshold =
        Figure.format(needed) + " V" + (figure.isRelative() ? " (" + figure + ")" : "");
    Finding finding =
        compare(needed, guaranteed != null, threshold)
            .measured(logic, Bounds.atLeast(needed), logic - needed, "V");
    double tested = reading.testSupply().orElse(Double.NaN);
    boolean otherSupply =
        supply != null
            && (figure.isRelative()
                ? supply > tested * FOREIGN_SUPPLY
                : logic < needed
                    ? supply < tested * (1 - TYPICAL_HEADROOM)
                    : supply > tested * (1 + TYPICAL_HEADROOM));
    if (otherSupply) {
      return finding
          .withVerdict(
              Verdict.UNKNOWN,
              Message.of(
                  "report:logic_rule.threshold_at_other_supply", figure, Figure.format(tested)))
          .withFix(Message.of("report:logic_rule.ask_for_threshold"))
          .lacking(Missing.Kind.VALUE, THRESHOLD.id())
          .passingWith(Passing.within(Bounds.atMost(logic), "V"));
    }
    if (finding.verdict() == Verdict.PASS) {
      return finding;
    }
    return finding.withFix(
        figure.isRelative()
            ? Message.of(
                "report:logic_rule.add_shifter_or_lower_supply",
                Figure.format(highestSupply(figure)))
            : Message.of("report:logic_rule.add_shifter"));
  }

  /** At which the level still clears a threshold that follows the supply. */
  private double highestSupply(Figure threshold) {
    return Math.floor((logic - threshold.constant()) / threshold.perVdd() * 10) / 10;
  }

  private Finding compare(double needed, boolean guaranteed, String threshold) {
    String level = Figure.format(logic);
    if (logic < needed) {
      return finding(
          Verdict.FAIL,
          guaranteed
              ? Message.of("report:logic_rule.under_threshold", level, threshold)
              : Message.of("report:logic_rule.under_typical_threshold", level, threshold));
    }
    return !guaranteed && logic < needed * (1 + TYPICAL_HEADROOM)
        ? finding(
            Verdict.WARN, Message.of("report:logic_rule.barely_over_threshold", level, threshold))
        : finding(Verdict.PASS, Message.of("report:logic_rule.over_threshold", level, threshold));
  }

  private Finding rating(Reading reading) {
    Figure max = reading.bounds().max();
    if (max == null || (max.isRelative() && supply == null)) {
      return finding(Verdict.UNKNOWN, Message.NONE);
    }
    double most = max.at(supply == null ? 0 : supply);
    return finding(
            logic > most ? Verdict.FAIL : Verdict.PASS,
            Message.of(
                "report:logic_rule.over_input_rating", Figure.format(logic), Figure.format(most)))
        .measured(logic, Bounds.atMost(most), most - logic, "V")
        .withFix(Message.of("report:logic_rule.lower_data_level"));
  }

  private Finding finding(Verdict verdict, Message message) {
    return Finding.of(rule, subject, verdict, message);
  }
}
